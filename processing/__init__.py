"""The Processing provider: parameters, reading and writing layers, and styles."""
