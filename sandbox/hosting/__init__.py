"""What a public site needs: limits, throttles, demo mode, housekeeping and backups."""
