# Where a solution or a mistake sends the student, and the words round a lesson.

lesson_name: Lesson {number}, “{title}”
lesson_of_solution: "{lesson}, teaches this."
lesson_of_mistake: "{lesson}, explains this mistake."
lesson_command: "To read it: problemgen learn {id}"
lesson_needs: "It builds on {lessons}."
lesson_example: A worked example
lesson_exercise: Your turn
lesson_finish: Finish the solution. The reason for each step is given, and the numbers are yours to find.
lesson_drill: Drill
lesson_rest: The rest of the working
lesson_typing: Type each answer. Press Enter alone to pass, or type quit.
lesson_figure: "Figure: {caption}"
lesson_next: "Next: problemgen learn {id}"
lesson_pause: "Press Enter to go on. "
lesson_hint: The equation that you need is in the lesson above.
booklet_title: A short course in spherical astronomy

caption_two_angles: A circle of radius 1. Points at one height share a sine, and points in one upright line share a cosine.
caption_lesson_dip: The line of sight touches the sea. The dashed line is the level. Not to scale.
caption_anomalies: The Sun is the large dot. The planet lies straight below its place on the unsquashed circle, which is dashed.
