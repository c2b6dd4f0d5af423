"""From the bytes of a file, or the cells of a sheet, to a table with one header."""
