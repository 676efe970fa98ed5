"""Wrong rules that people hold, each as a market that follows it or as a misreading of the true one."""
