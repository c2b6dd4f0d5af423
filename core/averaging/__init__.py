"""From the epochs of a GNSS log to one position for each occupation."""
