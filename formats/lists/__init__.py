"""Reading coordinate lists as surveyors save and type them."""
