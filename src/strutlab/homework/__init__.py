"""Problems, feedback and grading."""
