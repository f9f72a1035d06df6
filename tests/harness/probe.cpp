// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include <KCoreDirLister>
#include <KFileItem>
#include <KOverlayIconPlugin>
#include <QApplication>
#include <QBackingStore>
#include <QBuffer>
#include <QColumnView>
#include <QDBusConnection>
#include <QDateTime>
#include <QDialog>
#include <QElapsedTimer>
#include <QFile>
#include <QGraphicsObject>
#include <QGraphicsView>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenu>
#include <QTimer>
#include <QUrl>
#include <QWindow>

#include <csignal>
#include <dlfcn.h>

using namespace Qt::StringLiterals;

namespace
{

QWidget *mainWindow()
{
    const QWidgetList windows = QApplication::topLevelWidgets();
    const auto found = std::ranges::find_if(windows, [](const QWidget *window) { return window->inherits("DolphinMainWindow"); });
    return found == windows.end() ? nullptr : *found;
}

bool isViewport(const QObject *object)
{
    const QObject *parent = object->parent();
    return parent && parent->parent() && parent->parent()->inherits("KItemListContainer")
        && parent->parent()->parent()->inherits("DolphinView") && qobject_cast<const QGraphicsView *>(parent)
        && static_cast<const QGraphicsView *>(parent)->viewport() == object;
}

QWidgetList viewports()
{
    QWidgetList found = QApplication::allWidgets();
    found.removeIf([](const QWidget *widget) { return !widget->isVisible() || !isViewport(widget); });
    std::ranges::sort(found, {}, [](const QWidget *widget) { return widget->mapToGlobal(QPoint()).x(); });
    return found;
}

/// The pixels last painted.
QImage painted(const QWidget *viewport, const QRect &part)
{
    const double ratio = viewport->devicePixelRatio();
    const QRect rect(viewport->mapTo(viewport->window(), part.topLeft()) * ratio, part.size() * ratio);
    return static_cast<QImage *>(viewport->backingStore()->paintDevice())->copy(rect);
}

template<typename Wanted>
Wanted *nearest(const QObject *object)
{
    for (; object; object = object->parent()) {
        if (auto *found = object->findChild<Wanted *>()) {
            return found;
        }
    }
    return nullptr;
}

/// Those near the bottom right corner, where few folders have items.
QImage corner(const QWidget *viewport)
{
    return painted(viewport, {viewport->rect().bottomRight() - QPoint(100, 100), QSize(48, 48)});
}

QGraphicsObject *itemListOf(const QWidget *viewport)
{
    for (QGraphicsItem *item : static_cast<QGraphicsView *>(viewport->parent())->scene()->items()) {
        if (item->isWidget() && item->toGraphicsObject()->inherits("KItemListView")) {
            return item->toGraphicsObject();
        }
    }
    return nullptr;
}

bool showsItems(const QWidget *viewport)
{
    return std::ranges::any_of(itemListOf(viewport)->childItems(), [](QGraphicsItem *item) {
        return item->isWidget() && item->isVisible() && item->toGraphicsObject()->inherits("KItemListWidget")
            && !item->flags().testFlag(QGraphicsItem::ItemHasNoContents);
    });
}

/// Calls a member of Dolphin's private library that is the same in every version.
template<typename Result, typename... Arguments>
Result callDolphin(const char *symbol, const void *object, Arguments... arguments)
{
    return reinterpret_cast<Result (*)(const void *, Arguments...)>(::dlsym(RTLD_DEFAULT, symbol))(object, arguments...);
}

/// How long this thread has waited for a processor, in ms.
qint64 timeQueued()
{
    QFile statistics(u"/proc/thread-self/schedstat"_s);
    return statistics.open(QIODevice::ReadOnly) ? statistics.readAll().split(' ').value(1).toLongLong() / 1'000'000 : 0;
}

void press(QObject *receiver, Qt::Key key, const QString &text = {})
{
    QKeyEvent event(QEvent::KeyPress, key, Qt::NoModifier, text);
    QCoreApplication::sendEvent(receiver, &event);
}

QAction *findAction(const QWidget *menu, const QString &name)
{
    for (QAction *action : menu->actions()) {
        if (QAction *found = action->objectName() == name ? action : action->menu() ? findAction(action->menu(), name) : nullptr) {
            return found;
        }
    }
    return nullptr;
}

}

/// Lets tests and benchmarks steer and time the real Dolphin from inside, with or without Scenery. It is never installed.
class Probe : public KOverlayIconPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.kde.overlayicon.sceneryprobe")

public:
    Probe()
    {
        QDBusConnection::sessionBus().registerObject(u"/probe"_s, this, QDBusConnection::ExportAllSlots);
        qApp->installEventFilter(this);
        m_pulse.callOnTimeout([this] {
            const qint64 queuedBefore = std::exchange(m_queued, timeQueued());
            m_longestStall = std::max(m_longestStall, m_sincePulse.restart() - (m_queued - queuedBefore));
        });
    }

    QStringList getOverlays(const QUrl &) override
    {
        return {};
    }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::Paint && isViewport(watched)) {
            ++m_frames;
            m_firstPaint = m_firstPaint ? m_firstPaint : QDateTime::currentMSecsSinceEpoch();
            if (m_filming) {
                auto *viewport = static_cast<QWidget *>(watched);
                QMetaObject::invokeMethod(
                    viewport, [this, viewport] { m_film.append(painted(viewport, viewport->rect())); }, Qt::QueuedConnection);
            }
        }
        return false;
    }

public Q_SLOTS:
    /// In ms since 1970; 0 until then.
    qlonglong FirstPaintTime() const
    {
        return m_firstPaint;
    }

    void Place(int x, int y, int width, int height)
    {
        mainWindow()->setGeometry(x, y, width, height);
        mainWindow()->activateWindow();
        // The warning that root gets, so that the window is the same for every user.
        for (QWidget *widget : mainWindow()->findChildren<QWidget *>()) {
            if (widget->inherits("KMessageWidget") && widget->objectName() != u"sceneryRepair"
                && widget->objectName() != u"sceneryWelcome") {
                widget->hide();
            }
        }
    }

    QStringList PaneRects() const
    {
        QStringList rects;
        for (const QWidget *viewport : viewports()) {
            const double ratio = viewport->devicePixelRatio();
            const QPoint origin = viewport->mapToGlobal(QPoint()) * ratio;
            rects.append(
                QString::asprintf("%d %d %d %d", origin.x(), origin.y(), int(viewport->width() * ratio), int(viewport->height() * ratio)));
        }
        return rects;
    }

    /// For each a line of x, y, width, height, the icon's side and the path.
    QStringList ItemsInSight() const
    {
        QStringList lines;
        for (const QWidget *viewport : viewports()) {
            const auto *lister = nearest<KCoreDirLister>(viewport);
            for (QGraphicsItem *child : lister->url().isLocalFile() ? itemListOf(viewport)->childItems() : QList<QGraphicsItem *>()) {
                const QGraphicsObject *widget = child->toGraphicsObject();
                if (!widget || !widget->isVisible() || !widget->inherits("KItemListWidget")) {
                    continue;
                }
                const int index = callDolphin<int>("_ZNK15KItemListWidget5indexEv", widget);
                const auto item = callDolphin<KFileItem>("_ZNK14KFileItemModel8fileItemEi", lister->parent(), index);
                // A row of the Details view can be wider than the view, and lie under its header. The status bar covers the bottom.
                const QRect cell = widget->sceneBoundingRect().toRect();
                const QRect rect = cell & viewport->rect().adjusted(0, cell.width() > 300 ? 40 : 0, 0, -40);
                if (item.isNull() || rect.height() < cell.height() || rect.left() > cell.left()
                    || rect.width() < std::min(cell.width(), 300) || callDolphin<bool>("_ZNK15KItemListWidget10isSelectedEv", widget)
                    || callDolphin<bool>("_ZNK15KItemListWidget9isHoveredEv", widget)) {
                    continue;
                }
                const double ratio = viewport->devicePixelRatio();
                const QPoint origin = viewport->mapToGlobal(rect.topLeft()) * ratio;
                lines.append(QString::asprintf("%d %d %d %d %d ", origin.x(), origin.y(), qRound(rect.width() * ratio),
                                               qRound(rect.height() * ratio),
                                               qRound(callDolphin<int>("_ZNK15KItemListWidget8iconSizeEv", widget) * ratio))
                             + item.localPath());
            }
        }
        return lines;
    }

    /// Empty until Dolphin has settled on one.
    QString TypeOf(const QString &path) const
    {
        const QUrl url = QUrl::fromLocalFile(path);
        const QObject *model = nearest<KCoreDirLister>(viewports().first())->parent();
        const auto item = callDolphin<KFileItem>("_ZNK14KFileItemModel8fileItemERK4QUrl", model, &url);
        return item.isMimeTypeKnown() ? item.mimetype() : QString();
    }

    /// The processor time that the GUI's thread has used, in ms.
    double ThreadTime() const
    {
        timespec time = {};
        ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
    }

    /// Where the first visible widget of this class or name is, or the button of this action, as x, y, width and height in device pixels.
    QList<int> RectOf(const QString &name) const
    {
        for (const QWidget *widget : mainWindow()->findChildren<QWidget *>() + QApplication::topLevelWidgets()) {
            const bool isButton = widget->inherits("QToolButton") && findAction(widget, name);
            if (widget->isVisible() && (isButton || widget->objectName() == name || widget->inherits(qPrintable(name)))) {
                const QPoint origin = widget->mapToGlobal(QPoint()) * widget->devicePixelRatio();
                const QSize size = widget->size() * widget->devicePixelRatio();
                return {origin.x(), origin.y(), size.width(), size.height()};
            }
        }
        return {};
    }

    /// What the window manager is given, as a PNG.
    QByteArray WindowIcon(int side) const
    {
        QBuffer png;
        mainWindow()->windowHandle()->icon().pixmap(QSize(side, side), 1).save(&png, "PNG");
        return png.data();
    }

    /// Renames an action, as a later Dolphin might.
    void RenameAction(const QString &name)
    {
        findAction(mainWindow(), name)->setObjectName("renamed");
    }

    void Go(const QString &folder)
    {
        QMetaObject::invokeMethod(mainWindow(), "changeUrl", folder.startsWith(u'/') ? QUrl::fromLocalFile(folder) : QUrl(folder));
    }

    /// Behind the present one.
    void OpenTab(const QString &folder)
    {
        QMetaObject::invokeMethod(mainWindow(), "openNewTab", QUrl::fromLocalFile(folder));
    }

    bool Trigger(const QString &name)
    {
        QAction *action = findAction(mainWindow(), name);
        if (action) {
            action->trigger();
        }
        return action;
    }

    bool IsShown(const QString &name) const
    {
        return !RectOf(name).isEmpty();
    }

    /// Presses the button of a message that is in sight.
    bool Press(const QString &name)
    {
        auto *action = mainWindow()->findChild<QAction *>(name);
        const bool isInSight = action && static_cast<QWidget *>(action->parent())->isVisible();
        if (isInSight) {
            action->trigger();
        }
        return isInSight;
    }

    bool Pick(const QString &name)
    {
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        QAction *action = menu ? findAction(menu, name) : nullptr;
        if (action) {
            action->trigger();
            menu->close();
        }
        return action;
    }

    /// Starts renaming the selected item, or with @p selectAll the only one. True once its editor has the focus.
    bool Rename(bool selectAll)
    {
        const QWidget *focus = QApplication::focusWidget();
        if (focus && focus->inherits("KItemListRoleEditor")) {
            return true;
        }
        if (selectAll) {
            Trigger(u"edit_select_all"_s);
        }
        Trigger(u"renamefile"_s);
        return false;
    }

    /// Selects the first or the last item and triggers the action, with nothing in between. False while the action is disabled.
    bool TriggerOnItem(bool last, const QString &name)
    {
        QObject *container = viewports().first()->parent()->parent();
        // A key selects only if it moves.
        press(container, last ? Qt::Key_Home : Qt::Key_End);
        press(container, last ? Qt::Key_End : Qt::Key_Home);
        const QAction *action = findAction(mainWindow(), name);
        return action && action->isEnabled() && Trigger(name);
    }

    /// Call it until it gives true. Dolphin closes the editor when it learns of an earlier rename, so the keys come at once.
    bool RenameLastItem(const QString &stem)
    {
        if (QWidget *editor = QApplication::focusWidget(); editor && editor->inherits("KItemListRoleEditor")) {
            press(editor, Qt::Key_unknown, stem);
            press(editor, Qt::Key_Return);
            return true;
        }
        TriggerOnItem(true, u"renamefile"_s);
        return false;
    }

    /// Keeps resizing the window for so many ms, as a user does who drags its edge.
    void Shake(int duration)
    {
        auto *timer = new QTimer(this);
        timer->callOnTimeout([] { mainWindow()->resize(mainWindow()->width() ^ 2, mainWindow()->height()); });
        timer->start(10);
        QTimer::singleShot(duration, timer, &QObject::deleteLater);
    }

    /// Shows a view of another kind beside the first pane, as a later Dolphin might.
    void AddColumnView()
    {
        QWidget *container = viewports().first();
        while (!container->inherits("DolphinViewContainer")) {
            container = container->parentWidget();
        }
        (new QColumnView(container))->show();
    }

    /// Presses OK. False if no dialog is open.
    bool AcceptDialog()
    {
        for (QWidget *window : QApplication::topLevelWidgets()) {
            if (auto *dialog = qobject_cast<QDialog *>(window); dialog && dialog->isVisible()) {
                QTimer::singleShot(0, dialog, &QDialog::accept);
                return true;
            }
        }
        return false;
    }

    /// From now on, keeps each frame of the panes.
    void StartFilm()
    {
        m_filming = true;
    }

    /// Saves the frames as 0.png and so on, and gives their number.
    int EndFilm(const QString &folder)
    {
        m_filming = false;
        const QList<QImage> frames = std::exchange(m_film, {});
        for (int number = 0; number < frames.size(); ++number) {
            frames[number].save(u"%1/%2.png"_s.arg(folder).arg(number), nullptr, 90);
        }
        return static_cast<int>(frames.size());
    }

    /// Goes to the folder, and gives the ms until it is listed and a frame shows its items.
    double TimeListing(const QString &folder)
    {
        const QWidget *viewport = viewports().first();
        bool listed = false;
        QObject context;
        connect(nearest<KCoreDirLister>(viewport), &KCoreDirLister::listingDirCompleted, &context, [&] { listed = true; });
        QElapsedTimer clock;
        clock.start();
        Go(folder);
        QTimer wake;
        wake.start(100);
        while (!(listed && m_frames > 0 && showsItems(viewport)) && !clock.hasExpired(100'000)) {
            m_frames = listed ? m_frames : 0;
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return clock.nsecsElapsed() / 1e6;
    }

    /// Scrolls the first pane by so many pixels at once, and gives the ms of all the work for that frame.
    double TimeScroll(int distance)
    {
        QWidget *viewport = viewports().first();
        QObject *list = itemListOf(viewport);
        QElapsedTimer clock;
        clock.start();
        list->setProperty("scrollOffset", list->property("scrollOffset").toDouble() + distance);
        // Twice, since painting may ask for more painting.
        for (int round = 0; round < 2; ++round) {
            QCoreApplication::sendPostedEvents(static_cast<QGraphicsView *>(viewport->parent())->scene(), QEvent::MetaCall);
            QCoreApplication::sendPostedEvents(viewport->window(), QEvent::UpdateRequest);
        }
        return clock.nsecsElapsed() / 1e6;
    }

    void Close()
    {
        QTimer::singleShot(200, mainWindow(), &QWidget::close); // The reply must leave first.
    }

    /// Signal 0 does nothing.
    bool Raise(int signal)
    {
        return std::raise(signal) == 0;
    }

    /// The time of a full repaint of the first pane, in ms.
    double TimeRepaint()
    {
        QWidget *viewport = viewports().first();
        QElapsedTimer clock;
        clock.start();
        viewport->repaint();
        return clock.nsecsElapsed() / 1e6;
    }

    /// Goes to the folder, and gives the ms until the next frame is on the screen, or else the first with another background.
    double TimeEntry(const QString &folder, bool anyFrame)
    {
        const QWidget *viewport = viewports().first();
        const QImage before = corner(viewport);
        QElapsedTimer clock;
        clock.start();
        m_frames = 0;
        Go(folder);
        QTimer wake;
        wake.start(100);
        while ((m_frames == 0 || (!anyFrame && corner(viewport) == before)) && !clock.hasExpired(30'000)) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        m_entryFrames = m_frames;
        return clock.nsecsElapsed() / 1e6;
    }

    /// How many frames the last TimeEntry() took.
    int EntryFrames() const
    {
        return m_entryFrames;
    }

    /// The longest time, in ms, that the event loop has stood still since the first call, less its waits for a processor.
    qlonglong LongestStall()
    {
        if (!m_pulse.isActive()) {
            m_queued = timeQueued();
            m_sincePulse.start();
            m_pulse.start(20);
        }
        return m_longestStall;
    }

private:
    qint64 m_firstPaint = 0;
    int m_frames = 0;
    int m_entryFrames = 0;
    bool m_filming = false;
    QList<QImage> m_film;
    QTimer m_pulse;
    QElapsedTimer m_sincePulse;
    qint64 m_longestStall = 0;
    qint64 m_queued = 0;
};

#include "probe.moc"
