"""The parts put together: addresses, the home page, demo mode and housekeeping."""
