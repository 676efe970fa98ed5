"""Wrong rules that people hold, each as a market that follows it or as a misreading of the true one."""

from sandbox.problems.beliefs import book, costs, hidden, plumbing, prices, routing
from sandbox.problems.variants import Belief

BELIEFS = {
    each.id: each
    for family in (book, costs, hidden, plumbing, prices, routing)
    for each in vars(family).values()
    if isinstance(each, Belief)
}
