COLORS = [
    # lineup:start
    "amber",
    "teal",
    "coral",
    "violet",
    # lineup:end
]
