"""The state of the course's window: the lesson, its step, and the go at that step's task."""

from PySide6.QtCore import QObject, Signal

from mvflow_gui.course.lesson_file import Lesson, LessonStep, bundled_lessons
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.moves import Finish, Move
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import NodeRef
from mvflow_gui.ui.canvas import Hit
from mvflow_gui.ui.course.progress import CourseProgress
from mvflow_gui.ui.editor.moving import MoveTool
from mvflow_gui.ui.workspace import ViewOptions, Workspace


class Player(QObject):
    """Keeps the canvas showing the task, and tells the panels."""

    shown = Signal()
    clicked = Signal(object)  # a Ref on the canvas
    course_finished = Signal()  # the student went on from the last step

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.workspace = workspace
        self.lessons = bundled_lessons()
        self.progress = CourseProgress(workspace.preferences.store)
        self._tool = MoveTool(workspace)
        self._tool.clicked.connect(self._on_click)
        workspace.canvas.set_tool(self._tool)
        self.show_lesson(self.progress.lesson_to_resume(self.lessons))

    @property
    def step(self) -> LessonStep:
        return self.lesson.steps[self.position]

    @property
    def form(self) -> Form | None:
        return self.task.form

    def add_lesson(self, lesson: Lesson) -> None:
        """Show a lecturer's lesson. It replaces an earlier reading of the same file."""
        kept = (each for each in self.lessons if each.bundled or each.file != lesson.file)
        self.lessons = [*kept, lesson]
        self.show_lesson(lesson)

    def show_lesson(self, lesson: Lesson) -> None:
        """At its first step that is not done; a finished one from its beginning."""
        self._show_step(lesson, self.progress.steps_done(lesson) % len(lesson.steps))

    def _show_step(self, lesson: Lesson, position: int) -> None:
        self.lesson, self.position = lesson, position
        self.progress.note_shown(lesson)
        self.task = self.step.start()
        picture, workspace = self.task.picture, self.workspace
        self._tool.cancel()
        workspace.canvas_area.notice.hide()
        workspace.canvas.set_marks()
        workspace.point_at(None)
        workspace.document.open(picture.network)
        workspace.reset()
        workspace.choose_method(picture.method.name)
        workspace.set_view_options(ViewOptions(picture.view))
        self.refresh()

    def restart_step(self) -> None:
        self._show_step(self.lesson, self.position)

    def may_go_on(self) -> bool:
        return self.position < self.progress.steps_done(self.lesson)

    def is_last_step(self) -> bool:
        return self.position + 1 == len(self.lesson.steps)

    def next_lesson(self) -> Lesson | None:
        """The course's next. A lecturer's lesson stands alone."""
        later = self.lessons[self.lessons.index(self.lesson) + 1 :]
        return later[0] if later and later[0].bundled else None

    def go_on(self) -> None:
        if not self.may_go_on():
            return
        if not self.is_last_step():
            self._show_step(self.lesson, self.position + 1)
        elif lesson := self.next_lesson():
            self._show_step(lesson, 0)
        else:
            self.course_finished.emit()

    def may_go_back(self) -> bool:
        return self.position > 0

    def go_back(self) -> None:
        self._show_step(self.lesson, self.position - 1)

    def act_on(self, moves: list[Move]) -> None:
        self.task.act_on(moves)
        self._follow_move()

    def finish(self) -> None:
        """Claim that the method has ended."""
        self.act_on([Finish()])

    def help(self) -> None:
        self.task.help()
        self._follow_move()

    def hint(self) -> None:
        self.task.hint()
        self.refresh()

    def _follow_move(self) -> None:
        self.workspace.canvas_area.notice.hide()  # it was about an earlier answer
        if self.task.done:
            self.progress.note_done(self.lesson, self.position + 1)
        self.refresh(animate=not self.task.refused)

    def _on_click(self, hit: Hit) -> None:
        self.clicked.emit(hit.ref)

    def narration(self) -> Narration:
        """The request and the feedback; once the task is done, the feedback and the conclusion."""
        if self.task.done:
            return Narration(self.task.told.text, self.step.conclusion.rich())
        return self.task.narration(self.step.request.rich())

    def refresh(self, animate: bool = False) -> None:
        task, canvas = self.task, self.workspace.canvas
        side = [NodeRef(task.graph.name_of(n)) for n in task.form.shaded()] if task.form else []
        if (frame := task.frame()) is not canvas.frame:
            canvas.show_frame(frame, animate)
        canvas.set_marks(task.selected(), task.told.wrong, [*task.picture.shaded, *side])
        self.shown.emit()
        self.workspace.menus.refresh()
