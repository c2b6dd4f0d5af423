"""The least-squares engine that every algorithm shares."""
