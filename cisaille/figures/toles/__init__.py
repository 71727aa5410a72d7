"""Les tôles empilées, et les tiges qui les traversent."""
