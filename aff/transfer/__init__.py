"""Almost Flat Functional bags, and the rules that translate them."""
