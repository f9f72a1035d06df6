// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/picturecache.h"

#include "hosting/executor.h"
#include "hosting/picturewatch.h"
#include "support/error.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"
#include "tests/harness/stalledmount.h"

#include <QSignalSpy>
#include <QTest>

#include <semaphore>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

/// Time passes only when the test says so.
class FakeClock
{
public:
    void callAfter(int ms, const std::function<void()> &call)
    {
        m_calls.emplace(m_now + ms, call);
    }

    void advance(int ms)
    {
        const int end = m_now + ms;
        while (!m_calls.empty() && m_calls.begin()->first <= end) {
            const auto next = m_calls.extract(m_calls.begin());
            m_now = next.key();
            next.mapped()();
        }
        m_now = end;
    }

private:
    int m_now = 0;
    std::multimap<int, std::function<void()>> m_calls;
};

/// A cache with all that it needs. Its pictures are squares whose color is the revision of their choices.
struct Rig {
    static constexpr qsizetype mostBytes = 200'000;

    Rig()
    {
        choose(1);
    }

    void choose(int revision)
    {
        cache.setChoices(std::make_shared<const Choices>(Choices{.revision = revision}));
    }

    PictureRequest square(const QString &key, const QString &path = {}, int side = 32)
    {
        return {key, path, [this, side](const Choices &choices, quint64 known) {
                    ++draws;
                    if (fails) {
                        throw Error(u"as planned"_s);
                    }
                    QImage image(side, side, QImage::Format_RGB32);
                    image.fill(qRgb(0, 0, choices.revision));
                    return Drawing{known != 0 && known == digest ? QImage() : image, digest};
                }};
    }

    /// Waits for the threads, while the clock stands still.
    bool settles(const PictureHandle &picture)
    {
        cache.waitFor({&picture, 1}, QDeadlineTimer(60'000));
        return picture->state != Picture::State::Coming;
    }

    static int revisionShown(const PictureHandle &picture)
    {
        return picture->pixmap.isNull() ? 0 : qBlue(picture->pixmap.toImage().pixel(0, 0));
    }

    std::atomic<int> draws = 0;
    std::atomic<bool> fails = false;
    std::atomic<quint64> digest = 0;
    FakeClock clock;
    Executor executor;
    PictureCache cache{executor, mostBytes, std::bind_front(&FakeClock::callAfter, &clock)};
};

}

class PictureCacheTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

private Q_SLOTS:
    void aKeyIsDrawnOnce()
    {
        Rig rig;
        const QSignalSpy changes(&rig.cache, &PictureCache::changed);
        PictureHandle picture = rig.cache.request(rig.square(u"a"_s));
        QCOMPARE(rig.cache.request(rig.square(u"a"_s)), picture);
        QVERIFY(eventually([&] { return !changes.isEmpty(); }));
        QCOMPARE(Rig::revisionShown(picture), 1);

        picture.reset();
        QCOMPARE(rig.cache.request(rig.square(u"a"_s))->state, Picture::State::Done);
        QCOMPARE(rig.draws.load(), 1);
    }

    void itIsBoundedInBytesAndSparesWhatIsHeld()
    {
        Rig rig;
        const PictureHandle held = rig.cache.request(rig.square(u"held"_s));
        const PictureHandle huge = rig.cache.request(rig.square(u"huge"_s, {}, 600));
        QVERIFY(rig.settles(held) && rig.settles(huge));
        QList<std::weak_ptr<const Picture>> released;
        for (int number = 0; number < 500; ++number) {
            const PictureHandle picture = rig.cache.request(rig.square(QString::number(number)));
            QVERIFY(rig.settles(picture));
            released.append(picture);
        }
        const auto kept = std::ranges::count_if(released, [](const auto &picture) { return !picture.expired(); });
        QVERIFY(kept > 20 && kept * 32 * 32 * 4 <= Rig::mostBytes && !released.last().expired());
        QCOMPARE(rig.cache.request(rig.square(u"held"_s)), held);
        QCOMPARE(rig.cache.request(rig.square(u"huge"_s)), huge);
        QCOMPARE(rig.draws.load(), 502);
    }

    void aPictureStaysUntilThatOfNewChoicesIsThere()
    {
        Rig rig;
        const PictureHandle picture = rig.cache.request(rig.square(u"a"_s));
        QVERIFY(rig.settles(picture));
        rig.choose(2);
        QCOMPARE(rig.cache.request(rig.square(u"a"_s)), picture);
        QVERIFY(Rig::revisionShown(picture) == 1 && !rig.cache.hasAnswer(*picture));

        // This change overtakes the drawing, whose answer must not pass for the newest.
        rig.choose(3);
        const int version = picture->version;
        QVERIFY(rig.settles(picture));
        QVERIFY(picture->version > version && !rig.cache.hasAnswer(*picture));
        QVERIFY(rig.settles(rig.cache.request(rig.square(u"a"_s))));
        QCOMPARE(Rig::revisionShown(picture), 3);
    }

    void aFailureIsNoAnswerAndIsTriedAgain()
    {
        Rig rig;
        PictureWatch watch(rig.cache);
        const QSignalSpy changes(&watch, &PictureWatch::changed);
        rig.fails = true;
        QVERIFY(rig.settles(watch.request(rig.square(u"a"_s))));
        rig.fails = false;
        for (int wait = 0; wait < 3; ++wait) {
            rig.clock.advance(PictureCache::patienceMs / 4);
            const PictureHandle picture = watch.request(rig.square(u"a"_s));
            QVERIFY(picture->state == Picture::State::Overdue && picture->revision < 0);
        }
        QCOMPARE(rig.draws.load(), 1);

        const qsizetype earlier = changes.size();
        rig.clock.advance(PictureCache::patienceMs / 4);
        QCOMPARE(changes.size(), earlier + 1);
        const PictureHandle picture = watch.request(rig.square(u"a"_s));
        QVERIFY(eventually([&] {
            rig.clock.advance(1);
            return changes.size() > earlier + 1;
        }));
        QCOMPARE(Rig::revisionShown(picture), 1);
    }

    void onlyPlacesAreRecheckedAndAnEqualDigestChangesNothing()
    {
        Rig rig;
        rig.digest = 7;
        const auto requestBoth = [&] {
            return rig.settles(rig.cache.request(rig.square(u"name"_s))) && rig.settles(rig.cache.request(rig.square(u"place"_s, u"/"_s)));
        };
        QVERIFY(requestBoth());
        const PictureHandle place = rig.cache.request(rig.square(u"place"_s, u"/"_s));
        const std::pair before(place->version, place->pixmap.cacheKey());

        rig.cache.recheckPlaces();
        QVERIFY(requestBoth());
        QCOMPARE(rig.draws.load(), 3);
        QVERIFY(std::pair(place->version, place->pixmap.cacheKey()) == before);

        rig.digest = 9;
        rig.cache.recheckPlaces();
        QVERIFY(requestBoth());
        QVERIFY(place->version > before.first && place->pixmap.cacheKey() != before.second);
    }

    void aWatchHearsOnlyOfItsOwnPictures()
    {
        Rig rig;
        PictureWatch watch(rig.cache);
        const QSignalSpy changes(&watch, &PictureWatch::changed);
        const QSignalSpy all(&rig.cache, &PictureCache::changed);
        const PictureHandle other = rig.cache.request(rig.square(u"other"_s));
        QVERIFY(eventually([&] { return !all.isEmpty(); }));
        QCOMPARE(changes.size(), 0);
        rig.choose(2);
        QCOMPARE(changes.size(), 1);
    }

    void aPictureInADeadMountIsOverdueAndComesWhenThatWakes()
    {
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"dead"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        mount.stall();
        Rig rig;
        const PictureRequest request = rig.square(u"far"_s, m_profile.path(u"dead/folder"_s));
        const PictureHandle far = rig.cache.request(request);
        QVERIFY(eventually([] { return StalledMount::waitingThreads() == 1; }));
        for (int number = 0; number < 100; ++number) {
            std::ignore = rig.cache.request(rig.square(QString::number(number), request.path)); // Nobody waits for these.
        }
        QVERIFY(rig.settles(rig.cache.request(rig.square(u"near"_s, m_profile.path()))));

        rig.clock.advance(PictureCache::patienceMs - 1);
        QCOMPARE(far->state, Picture::State::Coming);
        rig.clock.advance(1);
        QCOMPARE(far->state, Picture::State::Overdue);
        for (int second = 0; second < 60; ++second) {
            rig.clock.advance(1000);
            QCOMPARE(rig.cache.request(request), far);
        }

        mount.wake();
        QVERIFY(eventually([&] {
            rig.clock.advance(1);
            return far->state == Picture::State::Done;
        }));
        rig.executor.stop();
        QCOMPARE(rig.draws.load(), 2);
    }

    void aDrawingMayOutliveTheCache()
    {
        std::binary_semaphore begun(0);
        std::binary_semaphore gate(0);
        std::atomic<bool> ended = false;
        Executor executor;
        auto cache = std::make_unique<PictureCache>(executor, 1000);
        const PictureHandle picture = cache->request({u"a"_s, {}, [&](const Choices &, quint64) {
                                                          begun.release();
                                                          gate.acquire();
                                                          ended = true;
                                                          return Drawing();
                                                      }});
        begun.acquire();
        cache.reset();
        gate.release();
        QVERIFY(eventually([&] { return ended.load(); }));
        executor.stop();
        QCoreApplication::processEvents();
        QVERIFY(picture->revision < 0);
    }
};

QTEST_MAIN(PictureCacheTest)

#include "picturecachetest.moc"
