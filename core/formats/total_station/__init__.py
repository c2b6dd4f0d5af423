"""Total-station files: a reader per format fills a `Job`, which is then written to the book."""
