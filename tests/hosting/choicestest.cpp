// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/choicesmonitor.h"
#include "hosting/executor.h"
#include "hosting/picturerequests.h"
#include "profile/folders/foldermemory.h"
#include "profile/pins/iconchanges.h"
#include "profile/store/store.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"
#include "tests/harness/stalledmount.h"
#include "tests/harness/storelock.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDir>
#include <QMimeDatabase>
#include <QPalette>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The monitor, the cache and the real requests together, as a host has them.
class ChoicesTest : public QObject
{
    Q_OBJECT

    struct Host {
        Host()
        {
            connect(&monitor, &ChoicesMonitor::changed, &cache, &PictureCache::setChoices);
        }

        bool comesToHave(const std::function<bool(const Choices &)> &condition) const
        {
            return eventually([&] { return cache.choices().revision > 0 && condition(cache.choices()); });
        }

        bool starts() const
        {
            return comesToHave([](const Choices &) { return true; });
        }

        /// Asks as a view does, whenever it paints.
        QImage pictureOf(const PictureRequest &request)
        {
            PictureHandle picture;
            eventually([&] {
                picture = cache.request(request);
                return picture->state == Picture::State::Done;
            });
            return picture->drawing.image;
        }

        PictureRequest icon(const QString &path, bool isFolder, const QString &type = {}) const
        {
            return itemIconRequest({QUrl::fromLocalFile(path), lastName(path), type, isFolder}, 48, 1, cache.choices().settings);
        }

        PictureRequest sign(const QString &path) const
        {
            return signRequest(QUrl::fromLocalFile(path), SignShape::Tile, {16, 16}, {}, cache.choices().settings);
        }

        Executor executor;
        PictureCache cache{executor, 1 << 20};
        ChoicesMonitor monitor;
    };

    QString makeFolder(const QString &relative) const
    {
        QDir().mkpath(m_profile.path(relative));
        return m_profile.path(relative);
    }

    static QImage expectedIcon(const QString &path, ItemKind kind)
    {
        return thumbnailOf({Location::fromText(path), kind}, 48, currentChoices(false));
    }

    Profile m_profile;

private Q_SLOTS:
    void init()
    {
        writeFile(settingsPath(), ""); // Not a newcomer's profile.
        QFile::remove(themePath());
        discardData();
    }

    void eachKindOfChoiceIsFollowed()
    {
        const Host host;
        QVERIFY(host.comesToHave([](const Choices &choices) { return choices.settings == Settings::defaults() && !choices.theme.dark; }));
        writeFile(settingsPath(), "depth=2\n");
        QVERIFY(host.comesToHave([](const Choices &choices) { return choices.settings.depth == 2; }));
        pinIcon({u"a.txt"_s}, 3);
        QVERIFY(host.comesToHave([](const Choices &choices) { return choices.pins.find(u"a.txt"_s).variation == 3; }));
        writeFile(themePath(), "[Icons]\nTheme=oxygen\n");
        QVERIFY(host.comesToHave([](const Choices &choices) { return choices.theme.icons == "oxygen"_L1; }));

        const QPalette light = QGuiApplication::palette();
        const auto restore = qScopeGuard([&] { QGuiApplication::setPalette(light); });
        QGuiApplication::setPalette(QPalette(Qt::black));
        QVERIFY(host.comesToHave([](const Choices &choices) { return choices.theme.dark; }));

        // A write that changes no choice makes no revision.
        const int revision = host.cache.choices().revision;
        rememberFolder(identifyFolder(Location::fromText(makeFolder(u"visited"_s))));
        writeFile(themePath(), "[Icons]\nTheme=oxygen\n[General]\nfont=other\n");
        QTest::qWait(300);
        writeFile(settingsPath(), "depth=4\n");
        QVERIFY(host.comesToHave([](const Choices &choices) { return choices.settings.depth == 4; }));
        QCOMPARE(host.cache.choices().revision, revision + 1);
    }

    void aLockedStoreNeverPassesForAnEmptyOne()
    {
        const QString folder = makeFolder(u"Letters"_s);
        pinIcon({u"a.txt"_s, u"Letters"_s}, 3);
        const QImage pinnedFile = expectedIcon(u"/a.txt"_s, ItemKind::File);
        const QImage pinnedFolder = expectedIcon(folder, ItemKind::Folder);
        Host early;
        QVERIFY(early.starts());

        std::optional<StoreLock> lock(std::in_place);
        Host late;
        writeFile(settingsPath(), "strength=20\n");
        QVERIFY(early.comesToHave([](const Choices &choices) { return choices.settings.strength == 20; }));
        QCOMPARE(early.pictureOf(early.icon(u"/a.txt"_s, false)), pinnedFile);
        const PictureHandle picture = early.cache.request(early.icon(folder, true));
        QVERIFY(eventually([&] { return picture->state != Picture::State::Coming; }));
        QVERIFY(picture->revision < 0);
        QCOMPARE(late.cache.choices().revision, 0);

        lock.reset();
        QVERIFY(late.starts());
        for (Host *host : {&early, &late}) {
            QCOMPARE(host->pictureOf(host->icon(folder, true)), pinnedFolder);
            QCOMPARE(host->pictureOf(host->icon(u"/a.txt"_s, false)), pinnedFile);
        }
    }

    void aNewFolderAtAnOldPathGetsPicturesOfItsOwn()
    {
        const QString plan = makeFolder(u"plan"_s);
        rememberFolder(identifyFolder(Location::fromText(plan)));
        Host host;
        QVERIFY(host.starts());
        const QList<PictureRequest> requests = {
            host.icon(plan, true), host.sign(plan),
            backdropRequest(QUrl::fromLocalFile(plan), {}, {640, 480}, host.cache.choices().settings, host.executor)};
        QList<QImage> before;
        std::ranges::transform(requests, std::back_inserter(before), std::bind_front(&Host::pictureOf, &host));

        QVERIFY(QDir().rename(plan, plan + ".old"_L1) && QDir().mkdir(plan));
        host.cache.recheckPlaces();
        for (qsizetype index = 0; index < requests.size(); ++index) {
            const QImage now = host.pictureOf(requests[index]);
            QVERIFY(!now.isNull() && !before[index].isNull() && now != before[index]);
        }
        QCOMPARE(host.pictureOf(requests.first()), expectedIcon(plan, ItemKind::Folder));
    }

    void theMarkIsThatOfTheHostsType()
    {
        Host host;
        QVERIFY(host.starts());
        const QImage byName = expectedIcon(u"/secret.key"_s, ItemKind::File);
        const QImage byHost = host.pictureOf(host.icon(u"/secret.key"_s, false, u"application/x-shellscript"_s));
        QVERIFY(byHost != byName);
        QCOMPARE(byHost.copy(0, 0, 48, 28), byName.copy(0, 0, 48, 28));
        QCOMPARE(host.pictureOf(host.icon(u"/secret.key"_s, false, u"no/such-type"_s)), byName);
    }

    void changesOfThemeBesideDrawingEndInTheLastOne()
    {
        Host host;
        QList<PictureHandle> inSight(12);
        for (int round = 0; round < 40; ++round) {
            const QString theme = round % 2 == 0 ? u"breeze"_s : u"breeze-dark"_s;
            writeFile(themePath(), QString("[Icons]\nTheme="_L1 + theme).toUtf8());
            QVERIFY(host.comesToHave([&](const Choices &choices) { return choices.theme.icons == theme; }));
            for (int index = 0; index < inSight.size(); ++index) {
                const ItemFacts item{{}, u"notes.%1"_s.arg(std::array{"txt"_L1, "pdf"_L1, "zip"_L1, "mp3"_L1}[index % 4])};
                inSight[index] = host.cache.request(itemIconRequest(item, 24 + 3 * round + index / 4, 1, host.cache.choices().settings));
            }
        }
        QCOMPARE(host.pictureOf(host.icon(u"/notes.txt"_s, false)), expectedIcon(u"/notes.txt"_s, ItemKind::File));
    }

    void picturesInADeadMountHoldUpNoOthers()
    {
        makeFolder(u"server/far"_s);
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"dead"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        const QString far = m_profile.path(u"dead/far"_s);
        const QString near = makeFolder(u"near"_s);
        Host host;
        QVERIFY(host.starts());
        mount.stall();
        const auto backdrop = [&](const QString &path) {
            return backdropRequest(QUrl::fromLocalFile(path), {}, {640, 480}, host.cache.choices().settings, host.executor);
        };
        const QList stuck = {host.cache.request(host.sign(far)), host.cache.request(host.icon(far, true)),
                             host.cache.request(backdrop(far))};
        QVERIFY(eventually([] { return StalledMount::waitingThreads() == 1; }));
        QVERIFY(!host.pictureOf(host.sign(near)).isNull() && !host.pictureOf(backdrop(near)).isNull());
        QVERIFY(QMimeDatabase().mimeTypeForName(u"text/plain"_s).isValid()); // Painting needs its lock.
        QVERIFY(mount.isStalled() && std::ranges::none_of(stuck, [](const PictureHandle &picture) { return picture->revision >= 0; }));
    }
};

QTEST_MAIN(ChoicesTest)

#include "choicestest.moc"
