"""Speech in and out. Nothing here is imported unless speech is asked for."""
