"""From a rubric to the paper that students write on."""
