// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/choices.h"

#include <QCache>
#include <QDeadlineTimer>
#include <QIcon>
#include <QImage>
#include <QObject>

#include <span>

namespace Scenery
{

class Executor;

struct Drawing {
    /// Null is an answer too: Scenery shows nothing there.
    QImage image = {};
    /// If it is not 0, it stands for the pixels under one revision of the choices. A drawing whose digest is the known one needs no image.
    quint64 digest = 0;
    /// For a backdrop: whether it is scaled to cover the view, and not repeated.
    bool covers = false;
};

struct PictureRequest {
    /// Requests with equal keys ask for the same picture.
    QString key;
    /// As in Executor::Task. A picture that has one is drawn again after PictureCache::recheckPlaces().
    QString path;
    /// Runs in another thread. If it throws, it is tried again a second later.
    std::function<Drawing(const Choices &choices, quint64 knownDigest)> draw;
};

/// One entry of the cache. It belongs to the GUI's thread. While it is drawn again, it keeps its last answer.
struct Picture {
    enum class State {
        /// An answer is expected in a moment.
        Coming,
        /// Drawing has failed, or takes too long to wait for.
        Overdue,
        Done,
    };

    QString key;
    State state = State::Coming;
    Drawing drawing;
    /// It keeps its cacheKey() for as long as the pixels stay.
    QPixmap pixmap;
    /// Grows whenever those who show it should ask for it again.
    int version = 0;
    /// Those of the choices and of the cache for which the last answer was drawn. Both are negative until there is one.
    int revision = -1;
    int epoch = -1;
    /// Until it is overdue, or after a failure until it may be tried again.
    int ticksLeft = 0;
    bool running = false;
    bool dependsOnPlace = false;
    /// Made from the pixmap when it is first needed.
    mutable QIcon icon;
};

/// A picture stays in memory, and is worth drawing, for as long as somebody holds its handle.
using PictureHandle = std::shared_ptr<const Picture>;

/**
 * Gives a host its pictures now or later, and never makes it wait for longer than it asks to.
 *
 * 1. request() returns a picture at once. If that has no answer for the present choices, the executor starts to draw one.
 * 2. changed() tells that answers have come, or that pictures are out of date.
 * 3. Whoever still shows a picture requests it again. So what is out of sight costs nothing.
 *
 * Pictures that nobody holds are kept up to a limit in bytes. A failure is never kept as an answer.
 */
class PictureCache : public QObject
{
    Q_OBJECT

public:
    /// Calls the function after so many ms, in this thread. Tests have a clock of their own.
    using Clock = std::function<void(int ms, const std::function<void()> &)>;
    /// After this a picture is overdue, and one that failed may be tried again.
    static constexpr int patienceMs = 1000;

    PictureCache(Executor &executor, qsizetype mostBytes, Clock clock = {});
    ~PictureCache() override;

    const Choices &choices() const;
    void setChoices(std::shared_ptr<const Choices> choices);
    /// For when a folder may have been moved, replaced or given an icon.
    void recheckPlaces();
    /// Grows with each call of those two.
    int epoch() const;
    /// Whether the picture has an answer for the present choices.
    bool hasAnswer(const Picture &picture) const;

    /// A picture that is requested @p ahead of need is drawn after all others.
    [[nodiscard]] PictureHandle request(const PictureRequest &request, bool ahead = false);
    /// For a caller that cannot wait, and a request without a path. It is drawn in this thread if need be.
    QPixmap pixmapNow(const PictureRequest &request);
    /// Returns when none of the pictures is coming any more, or at the deadline.
    void waitFor(std::span<const PictureHandle> pictures, QDeadlineTimer deadline);

Q_SIGNALS:
    void choicesChanged();
    void changed();

private:
    struct Answer;
    struct Inbox;

    std::shared_ptr<Picture> pictureFor(const PictureRequest &request);
    bool isCurrent(const Picture &picture) const;
    void accept(const Answer &answer);
    void acceptAll();
    void deliver();
    void startTime(const std::shared_ptr<Picture> &picture);
    void tick();

    Executor &m_executor;
    Clock m_clock;
    std::shared_ptr<const Choices> m_choices = std::make_shared<const Choices>();
    std::shared_ptr<Inbox> m_inbox;
    QCache<QString, std::shared_ptr<Picture>> m_kept;
    QHash<QString, std::weak_ptr<Picture>> m_held;
    qsizetype m_nextSweep = 0;
    /// Those whose time is running.
    QHash<const Picture *, std::weak_ptr<Picture>> m_timed;
    int m_epoch = 0;
    int m_choicesEpoch = 0;
    bool m_hasNews = false;
};

}
