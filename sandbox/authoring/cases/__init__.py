"""An instructor's own cases."""
