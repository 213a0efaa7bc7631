"""The trained pipeline: tagging, dependency parsing and case roles, and the learner that they share."""
