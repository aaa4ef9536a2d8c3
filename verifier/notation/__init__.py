"""Drawing notation and bearing designations, decoded from tables."""
