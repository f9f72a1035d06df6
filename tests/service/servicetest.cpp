// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/folderpins.h"
#include "profile/store/store.h"
#include "service/client.h"
#include "service/tilecache.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"

#include <QDBusConnection>
#include <QDBusPendingCall>
#include <QDBusReply>
#include <QDir>
#include <QTest>
#include <QXmlStreamReader>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The real sceneryd, started by a private bus.
class ServiceTest : public QObject
{
    Q_OBJECT

public Q_SLOTS:
    void countChange()
    {
        ++m_changes;
    }

private:
    static QDBusPendingCall send(const QString &method, const QVariantList &arguments)
    {
        QDBusMessage message = QDBusMessage::createMethodCall(Bus::serviceName, Bus::servicePath, Bus::serviceInterface, method);
        message.setArguments(arguments);
        return QDBusConnection::sessionBus().asyncCall(message, 120'000);
    }

    static Tile tile(const Bus::TileRequest &request)
    {
        const QDBusReply<QVariantMap> reply = send(u"Tile"_s, {request.location.toUrl(), Bus::optionsOf(request)});
        return Bus::tileFrom(reply.value());
    }

    static double differenceFromOwn(const Bus::TileRequest &request)
    {
        return meanDifference(tile(request).image,
                              drawTile(backdropRecipe(identifyFolder(request.location), *currentSettings(), request.viewing)).image);
    }

    static void configure(const QByteArray &lines)
    {
        writeFile(settingsPath(), lines);
    }

    /// The service answers a client's calls in turn, so by this reply it has done all that earlier calls left to do.
    static QVariant status(const char *key)
    {
        return Bus::serviceStatus().value(QLatin1StringView(key));
    }

    Location folder(const QString &relative) const
    {
        QDir().mkpath(m_profile.path(relative));
        return Location::fromText(m_profile.path(relative));
    }

    Profile m_profile;
    PrivateBus m_bus;
    int m_changes = 0;

private Q_SLOTS:
    void init()
    {
        PrivateBus::killService();
        configure("renderer=cpu\n");
        for (const QString &path : {dataFolder(), QFileInfo(TileCache::folder()).path()}) {
            QFile::remove(path);
            QDir(path).removeRecursively();
        }
    }

    void drawsWhatTheLibraryDraws()
    {
        Bus::TileRequest request{folder(u"a#1 100%"_s), Viewing::breeze(true)};
        request.viewing.pixelRatio = 1.25;
        request.viewing.zoom = 0.8;
        QCOMPARE(differenceFromOwn(request), 0);
        QCOMPARE(differenceFromOwn(request), 0); // From the cache.
        QCOMPARE(status("renderer"), u"cpu"_s);
        QVERIFY(!identifyFolder(request.location).remembered);

        request.known = tile(request).digest;
        request.opened = true;
        QVERIFY(tile(request).image.isNull());
        QCOMPARE(status("storeProblem"), QString());
        QVERIFY(identifyFolder(request.location).remembered);
    }

    void drawsOnTheGpuWhenAsked()
    {
        configure("renderer=gpu\n");
        QCOMPARE_LE(differenceFromOwn({folder(u"a"_s), {}}), 1);
        QCOMPARE(status("rendererProblem"), QString());
        QCOMPARE(status("renderer"), u"gpu"_s);
    }

    void theCpuIsRidOfTheGpusTiles()
    {
        configure("renderer=gpu\n");
        const Bus::TileRequest request{folder(u"a"_s), {}};
        QImage spoiled = tile(request).image;
        QCOMPARE(status("renderer"), u"gpu"_s); // The tile has been written by now.
        spoiled.fill(Qt::red);
        const QFileInfoList files = QDir(TileCache::folder()).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 1);
        TileCache().insert(files.first().baseName().toULongLong(nullptr, 16), spoiled, 1 << 30);
        QCOMPARE(tile(request).image, spoiled);

        configure("renderer=cpu\n");
        QCOMPARE(differenceFromOwn(request), 0);
    }

    void leavesExcludedFoldersAlone()
    {
        const Location inside = folder(u"private/inside"_s);
        QVERIFY(QFile::link(inside.path, m_profile.path(u"shortcut"_s)));
        configure("excluded=" + m_profile.path(u"private"_s).toUtf8());
        for (const Location &location : {inside, Location::fromText(m_profile.path(u"shortcut"_s))}) {
            const Tile answer = tile({location, {}, 0, true});
            QVERIFY(answer.digest != 0 && answer.image.isNull());
        }
        status("version");
        QVERIFY(!QFile::exists(storePath()));
    }

    void refusesRequestsOutOfBounds_data()
    {
        QTest::addColumn<QString>("url");
        QTest::addColumn<QVariantMap>("options");
        QTest::addColumn<QString>("cause");
        const QString url = u"file:///a"_s;
        QVariantMap many;
        for (int key = 0; key <= Bus::maxOptions; ++key) {
            many.insert(QString::number(key), key);
        }
        QTest::newRow("empty") << QString() << QVariantMap() << u"URL"_s;
        QTest::newRow("path") << u"/a"_s << QVariantMap() << u"URL"_s;
        QTest::newRow("NUL") << u"file:///a%00b"_s << QVariantMap() << u"URL"_s;
        QTest::newRow("long") << url.leftJustified(Bus::maxUrlLength + 1, u'a') << QVariantMap() << u"limit"_s;
        QTest::newRow("ratio") << url << QVariantMap{{u"pixelRatio"_s, 1000.0}} << u"pixelRatio"_s;
        QTest::newRow("NaN") << url << QVariantMap{{u"zoom"_s, qQNaN()}} << u"zoom"_s;
        QTest::newRow("type") << url << QVariantMap{{u"text"_s, u"black"_s}} << u"type"_s;
        QTest::newRow("many") << url << many << u"options"_s;
    }

    void refusesRequestsOutOfBounds()
    {
        QFETCH(QString, url);
        QFETCH(QVariantMap, options);
        QFETCH(QString, cause);
        const QDBusReply<QVariantMap> reply = send(u"Tile"_s, {url, options});
        QCOMPARE(reply.error().type(), QDBusError::InvalidArgs);
        QVERIFY2(reply.error().message().contains(cause), qPrintable(reply.error().message()));
    }

    void boundsTheLargestRequest()
    {
        configure("renderer=cpu\nscale=400\n");
        const Location deep = Location::fromText(u"/a"_s.repeated(Bus::maxUrlLength / 2 - 10));
        const QImage image = tile({deep, {.pixelRatio = Viewing::mostPixelRatio, .zoom = BackdropView::mostZoom}}).image;
        QVERIFY(!image.isNull());
        QCOMPARE_LE(std::max(image.width(), image.height()), maxBackdropTileSide);
    }

    void keepsItsCacheWithinTheLimit()
    {
        configure("renderer=cpu\ncacheSize=3\n");
        for (int number = 0; number < 20; ++number) {
            tile({folder(QString::number(number)), {}});
        }
        tile({folder(u"19"_s), {}});
        qint64 bytes = 0;
        for (const QFileInfo &file : QDir(TileCache::folder()).entryInfoList(QDir::Files)) {
            bytes += file.size();
        }
        QVERIFY(bytes > 0 && bytes <= 3 << 20);
        QVERIFY(!TileCache().find(TileCache::keyOf(tile({folder(u"19"_s), {}}).digest, false)).isNull());
    }

    void survivesADamagedCache()
    {
        const Bus::TileRequest request{folder(u"a"_s), {}};
        tile(request);
        QVERIFY(status("cacheBytes").toLongLong() > 0);
        const QString file = QDir(TileCache::folder()).entryInfoList(QDir::Files).first().filePath();
        const QByteArray whole = readFile(file, 32 << 20);
        for (const QByteArray &damaged : {whole.left(10), whole.left(5000), whole.left(5000).leftJustified(whole.size(), 'x')}) {
            status("version");
            writeFile(file, damaged);
            QCOMPARE(differenceFromOwn(request), 0);
        }
    }

    void drawsWhereNothingCanBeWritten()
    {
        // Unlike a mode, a file in the folder's place stops root too.
        writeFile(dataFolder(), "");
        writeFile(QFileInfo(TileCache::folder()).path(), "");
        QCOMPARE(differenceFromOwn({folder(u"a"_s), {}, 0, true}), 0);
        QVERIFY(status("storeProblem").toString().contains("cannot create"_L1));
    }

    void repairsAndReportsADamagedStore()
    {
        QDir().mkpath(dataFolder());
        writeFile(storePath(), QByteArray(5000, 'x'));
        QCOMPARE(status("setAside").toStringList().size(), 1);
        QCOMPARE(status("storeProblem").toString(), QString());
        QCOMPARE(differenceFromOwn({folder(u"a"_s), {}, 0, true}), 0);
    }

    void losesNoRecordWhenKilledWhileWriting()
    {
        QHash<QString, Seed> committed;
        int interrupted = 0;
        for (int round = 0; round < 12; ++round) {
            PrivateBus::startService();
            QList<std::pair<QString, QDBusPendingCall>> calls;
            QList<Location> folders;
            std::generate_n(std::back_inserter(folders), 60, [&] { return folder(u"%1/%2"_s.arg(round).arg(folders.size())); });
            for (const Location &location : folders) {
                calls.append({location.path, send(u"Open"_s, {location.toUrl()})});
            }
            calls[round].second.waitForFinished();
            PrivateBus::killService();
            for (const auto &[path, call] : calls) {
                const QDBusReply<qulonglong> reply = call;
                if (reply.isValid()) {
                    committed.insert(path, reply.value());
                } else {
                    ++interrupted;
                }
            }
        }
        QVERIFY(interrupted > 0);
        QCOMPARE(storeProblem(), QString());
        for (const auto &[path, seed] : committed.asKeyValueRange()) {
            QVERIFY(QDir().rename(path, path + " moved"_L1));
            QCOMPARE(identifyFolder(Location::fromText(path + " moved"_L1)).seed, seed);
        }
    }

    void signalsChanges()
    {
        PrivateBus::startService();
        QVERIFY(QDBusConnection::sessionBus().connect(Bus::serviceName, Bus::servicePath, Bus::serviceInterface, u"Changed"_s, this,
                                                      SLOT(countChange())));
        status("version");
        const std::array<std::function<void()>, 4> changes = {
            [] { configure("strength=20\n"); },
            [&] { rerollBackdrop({folder(u"a"_s)}); },
            [&] { rerollBackdrop({folder(u"a"_s)}); },
            discardData,
        };
        for (const auto &change : changes) {
            const int before = m_changes;
            change();
            QVERIFY(eventually([&] { return m_changes > before; }));
        }
    }

    void opensNoGpuWithoutATileToDraw()
    {
        configure("renderer=auto\n");
        send(u"Open"_s, {folder(u"a"_s).toUrl()}).waitForFinished();
        QCOMPARE(status("rendererProblem"), QString());
        const auto hasDriver = [] { return readFile(u"/proc/%1/maps"_s.arg(PrivateBus::servicePid()), 1 << 24).contains("libEGL_"); };
        QVERIFY(!hasDriver());
        configure("renderer=gpu\n");
        tile({folder(u"a"_s), {}});
        QVERIFY(hasDriver());
    }

    void isWhatItsInterfaceFileSays_data()
    {
        QTest::addColumn<QString>("sample");
        QTest::newRow(Bus::serviceInterface.data()) << u"method Open out:t in:s"_s;
        QTest::newRow(Bus::iconsInterface.data()) << u"method FileIcons out:h in:as in:a{sv} out:ab"_s;
        QTest::newRow(Bus::terminalsInterface.data()) << u"method Follow in:u in:s in:s"_s;
    }

    void isWhatItsInterfaceFileSays()
    {
        QFETCH(QString, sample);
        const QLatin1StringView interface(QTest::currentDataTag());
        const auto membersIn = [&](const QString &xml) {
            QStringList members;
            bool inside = false;
            for (QXmlStreamReader reader(xml); !reader.atEnd();) {
                if (reader.readNext() != QXmlStreamReader::StartElement || reader.name() == "annotation"_L1) {
                    continue;
                }
                const QXmlStreamAttributes attributes = reader.attributes();
                inside = reader.name() == "interface"_L1 ? attributes.value("name") == interface : inside;
                if (inside && reader.name() == "arg"_L1) {
                    members.last() += u" %1:%2"_s.arg(attributes.value("direction"), attributes.value("type"));
                } else if (inside) {
                    members.append(u"%1 %2"_s.arg(reader.name(), attributes.value("name")));
                }
            }
            members.sort();
            return members;
        };
        const QDBusReply<QString> live = QDBusConnection::sessionBus().call(
            QDBusMessage::createMethodCall(Bus::serviceName, Bus::servicePath, u"org.freedesktop.DBus.Introspectable"_s, u"Introspect"_s));
        const QStringList members = membersIn(live.value());
        QVERIFY(members.contains(sample));
        QCOMPARE(membersIn(QString::fromUtf8(readFile(sourcePath(u"service/%1.xml"_s.arg(interface)), 1 << 20))), members);
    }

    void leavesWhenIdleAndRunsOnlyOnce()
    {
        QProcess service;
        startChild(service, buildPath(u"bin/sceneryd"_s), {u"--idle"_s, u"1"_s});
        QVERIFY(service.waitForFinished(120'000));
        QCOMPARE(service.exitStatus(), QProcess::NormalExit);
        QCOMPARE(service.exitCode(), 0);

        PrivateBus::startService();
        QCOMPARE(QProcess::execute(buildPath(u"bin/sceneryd"_s)), 1);
    }
};

QTEST_GUILESS_MAIN(ServiceTest)

#include "servicetest.moc"
