"""From a solution to output layers."""
