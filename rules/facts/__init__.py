"""The facts that a narrative states: weapons, injuries, time, amounts and flags."""
