"""The working that a teacher would write for a solution, as data. `plan.steps_for` is the way in."""
