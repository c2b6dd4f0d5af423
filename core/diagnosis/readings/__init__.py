"""Checks of what was booked: values meant in another way, and one point under two names."""
