// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/picturecache.h"

#include "hosting/executor.h"
#include "support/guard.h"
#include "support/threads.h"

#include <QTimer>

#include <condition_variable>
#include <mutex>

namespace Scenery
{
namespace
{

constexpr int ticksOfPatience = 4;
constexpr int deliveryPauseMs = 4; // Answers that come in a stream wake the GUI's thread no more often than this.
constexpr qsizetype bytesOfAnEntry = 1 << 10;

}

struct PictureCache::Answer {
    std::weak_ptr<Picture> picture;
    int revision = 0;
    int epoch = 0;
    /// Nothing after a failure.
    std::optional<Drawing> drawing = {};
};

/// What the executor's threads share with the cache, which they may outlive.
struct PictureCache::Inbox {
    std::mutex mutex;
    std::condition_variable filled;
    QList<Answer> answers;
    PictureCache *cache = nullptr;
    bool deliveryIsDue = false;
};

PictureCache::PictureCache(Executor &executor, qsizetype mostBytes, Clock clock)
    : m_executor(executor)
    , m_clock(clock ? std::move(clock) : [this](int ms, const std::function<void()> &call) { QTimer::singleShot(ms, this, call); })
    , m_inbox(std::make_shared<Inbox>())
    , m_kept(mostBytes)
{
    m_inbox->cache = this;
}

PictureCache::~PictureCache()
{
    const std::scoped_lock lock(m_inbox->mutex);
    m_inbox->cache = nullptr;
}

const Choices &PictureCache::choices() const
{
    return *m_choices;
}

void PictureCache::setChoices(std::shared_ptr<const Choices> choices)
{
    m_choices = std::move(choices);
    m_choicesEpoch = ++m_epoch;
    Q_EMIT choicesChanged();
    Q_EMIT changed();
}

void PictureCache::recheckPlaces()
{
    ++m_epoch;
    m_clock(0, [this] { Q_EMIT changed(); });
}

int PictureCache::epoch() const
{
    return m_epoch;
}

bool PictureCache::hasAnswer(const Picture &picture) const
{
    return picture.revision == m_choices->revision;
}

bool PictureCache::isCurrent(const Picture &picture) const
{
    return picture.epoch >= (picture.dependsOnPlace ? m_epoch : m_choicesEpoch);
}

std::shared_ptr<Picture> PictureCache::pictureFor(const PictureRequest &request)
{
    const auto *kept = m_kept.object(request.key);
    auto picture = kept ? *kept : m_held.value(request.key).lock();
    if (!picture) {
        if (m_held.size() >= m_nextSweep) {
            m_held.removeIf([](const auto &entry) { return entry.value().expired(); });
            m_nextSweep = 2 * m_held.size() + 1;
        }
        picture = std::make_shared<Picture>();
        picture->key = request.key;
        m_held.insert(request.key, picture);
    }
    picture->dependsOnPlace = !request.path.isEmpty();
    return picture;
}

PictureHandle PictureCache::request(const PictureRequest &request, bool ahead)
{
    auto picture = pictureFor(request);
    const bool failed = picture->state == Picture::State::Overdue;
    if (picture->running || (failed ? picture->ticksLeft > 0 : isCurrent(*picture))) {
        return picture;
    }
    picture->running = true;
    if (!failed) {
        picture->state = Picture::State::Coming;
        startTime(picture);
    }
    const Answer blank{picture, m_choices->revision, m_epoch};
    const quint64 known = hasAnswer(*picture) ? picture->drawing.digest : 0;
    const auto work = [blank, draw = request.draw, known, choices = m_choices, inbox = m_inbox] {
        Answer answer = blank;
        logFailure([&] { answer.drawing = draw(*choices, known); });
        const std::scoped_lock lock(inbox->mutex);
        inbox->answers.append(std::move(answer));
        inbox->filled.notify_one();
        if (inbox->cache && !std::exchange(inbox->deliveryIsDue, true)) {
            postTo(inbox->cache, [cache = inbox->cache] { cache->deliver(); });
        }
    };
    m_executor.start({request.path, work, [wanted = blank.picture] { return !wanted.expired(); }, ahead});
    return picture;
}

QPixmap PictureCache::pixmapNow(const PictureRequest &request)
{
    const auto picture = pictureFor(request);
    if (!isCurrent(*picture)) {
        accept({picture, m_choices->revision, m_epoch, request.draw(*m_choices, 0)});
    }
    return picture->pixmap;
}

void PictureCache::waitFor(std::span<const PictureHandle> pictures, QDeadlineTimer deadline)
{
    acceptAll();
    for (const PictureHandle &picture : pictures) {
        while (picture->state == Picture::State::Coming) {
            std::unique_lock lock(m_inbox->mutex);
            if (deadline.hasExpired()
                || !m_inbox->filled.wait_for(lock, deadline.remainingTimeAsDuration(), [this] { return !m_inbox->answers.isEmpty(); })) {
                return;
            }
            lock.unlock();
            acceptAll();
        }
    }
}

void PictureCache::accept(const Answer &answer)
{
    const auto picture = answer.picture.lock();
    if (!picture || answer.epoch < picture->epoch) {
        return;
    }
    picture->running = false;
    bool differs = picture->state == Picture::State::Coming;
    if (answer.drawing) {
        differs = answer.drawing->digest == 0 || answer.drawing->digest != picture->drawing.digest || answer.revision != picture->revision;
        if (differs) {
            picture->drawing = *answer.drawing;
            picture->pixmap = QPixmap::fromImage(picture->drawing.image, Qt::NoOpaqueDetection);
            picture->icon = {};
        }
        picture->state = Picture::State::Done;
        picture->ticksLeft = 0;
        picture->epoch = answer.epoch;
        picture->revision = answer.revision;
        differs = differs || !isCurrent(*picture);
    } else {
        picture->state = Picture::State::Overdue;
        startTime(picture);
    }
    picture->version += differs ? 1 : 0;
    m_hasNews = true;
    // One that has failed is kept too, so that it is not tried again at once.
    m_kept.insert(picture->key, new std::shared_ptr<Picture>(picture), picture->drawing.image.sizeInBytes() + bytesOfAnEntry);
}

void PictureCache::acceptAll()
{
    std::unique_lock lock(m_inbox->mutex);
    const QList<Answer> answers = std::exchange(m_inbox->answers, {});
    lock.unlock();
    std::ranges::for_each(answers, std::bind_front(&PictureCache::accept, this));
}

void PictureCache::deliver()
{
    acceptAll();
    if (std::exchange(m_hasNews, false)) {
        m_clock(deliveryPauseMs, [this] { deliver(); });
        Q_EMIT changed();
        return;
    }
    const std::scoped_lock lock(m_inbox->mutex);
    m_inbox->deliveryIsDue = !m_inbox->answers.isEmpty();
    if (m_inbox->deliveryIsDue) {
        m_clock(0, [this] { deliver(); });
    }
}

void PictureCache::startTime(const std::shared_ptr<Picture> &picture)
{
    picture->ticksLeft = ticksOfPatience;
    if (m_timed.isEmpty()) {
        m_clock(patienceMs / ticksOfPatience, [this] { tick(); });
    }
    m_timed.insert(picture.get(), picture);
}

void PictureCache::tick()
{
    bool anyIsUp = false;
    m_timed.removeIf([&](const auto &entry) {
        const auto picture = entry.value().lock();
        if (!picture || picture->ticksLeft == 0) {
            return true;
        }
        if (--picture->ticksLeft == 0) {
            picture->state = Picture::State::Overdue;
            ++picture->version;
            anyIsUp = true;
        }
        return picture->ticksLeft == 0;
    });
    if (!m_timed.isEmpty()) {
        m_clock(patienceMs / ticksOfPatience, [this] { tick(); });
    }
    if (anyIsUp) {
        Q_EMIT changed();
    }
}

}
