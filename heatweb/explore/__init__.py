"""What-if tools that work with every solver."""
