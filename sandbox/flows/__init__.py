"""Order flow that comes with the clock: simulated traders, or a recording. Needs no Django."""
