// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/store/store.h"
#include "service/protocol.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"
#include "tests/harness/stalledmount.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/colors/placecolors.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDBusConnection>
#include <QDBusPendingReply>
#include <QDir>
#include <QTest>

#include <sys/resource.h>
#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Icons and colors from the real sceneryd on a private bus, and how it treats clients that ask for too much.
class IconServiceTest : public QObject
{
    Q_OBJECT

public Q_SLOTS:
    void countChange()
    {
        ++m_changes;
    }

private:
    static QDBusPendingCall send(const char *method, const QVariantList &arguments,
                                 const QDBusConnection &bus = QDBusConnection::sessionBus())
    {
        const QLatin1StringView name(method);
        QDBusMessage message = QDBusMessage::createMethodCall(Bus::serviceName, Bus::servicePath,
                                                              name == "Tile"_L1 ? Bus::serviceInterface : Bus::iconsInterface, name);
        message.setArguments(arguments);
        return bus.asyncCall(message, 120'000);
    }

    static QDBusMessage ask(const char *method, const QVariant &items, const QVariantMap &options = {})
    {
        QDBusPendingCall call = send(method, {items, options});
        call.waitForFinished();
        return call.reply();
    }

    static QImage iconFrom(const QDBusMessage &reply)
    {
        return QImage::fromData(reply.arguments().value(0).toByteArray());
    }

    static QDBusConnection anotherClient(const QString &name)
    {
        return QDBusConnection::connectToBus(QDBusConnection::SessionBus, name);
    }

    /// A sanitizer reserves terabytes for itself, so there is no cap under one.
    static void startServiceUnderACap()
    {
        [[maybe_unused]] const auto service = static_cast<pid_t>(PrivateBus::startService());
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
        const rlimit cap{400'000'000, 400'000'000};
        QCOMPARE(::prlimit(service, RLIMIT_DATA, &cap, nullptr), 0);
#endif
    }

    Location item(const QString &relative) const
    {
        return Location::fromText(m_profile.path(relative));
    }

    Profile m_profile;
    PrivateBus m_bus;
    int m_changes = 0;

private Q_SLOTS:
    void init()
    {
        PrivateBus::killService();
        writeFile(settingsPath(), "renderer=cpu\n");
        discardData();
    }

    void givesWhatDolphinShowsUnderSettingsAndPins()
    {
        const Location file = item(fromBytes("caf\xE9 #1.txt"));
        const Location folder = item(u"Letters"_s);
        QVERIFY(QDir().mkpath(folder.path));
        const QVariantMap options = {{u"size"_s, 48}, {u"dark"_s, true}};
        QList<QImage> seen;
        for (int round = 0; round < 2; ++round) {
            seen << iconFrom(ask("FileIcon", file.toUrl(), options)) << iconFrom(ask("FolderIcon", folder.toUrl()));
            QCOMPARE_LT(meanDifference(seen[2 * round], thumbnailOf({file, ItemKind::File}, 48, currentChoices(true))), 0.1);
            QCOMPARE_LT(meanDifference(seen.last(), thumbnailOf({folder, ItemKind::Folder}, 128, currentChoices(false))), 0.1);

            const QVariantList colors = ask("Color", folder.toUrl(), options).arguments();
            const QString printed = QString::fromUtf8(scenery({"color", toBytes(folder.path), "--dark", "--json"}).out);
            QCOMPARE(printed, u"{\"accent\":\"%1\",\"tint\":\"%2\"}\n"_s.arg(colors.value(0).toString(), colors.value(1).toString()));
            pinIcon({lastName(file.path)}, 3);
            pinBackdrop({folder}, {.seed = 5});
        }
        QVERIFY(meanDifference(seen[0], seen[2]) > 1 && meanDifference(seen[1], seen[3]) > 1);
    }

    void aBatchHasEachItemInItsPlace()
    {
        writeFile(settingsPath(), toBytes(m_profile.path(u"private"_s)).prepend("excluded="));
        const QList<Location> items = {item(u"a.txt"_s), item(u"private/b"_s), Location::fromText(u"sftp://host/c.odt"_s)};
        QStringList urls;
        std::ranges::transform(items, std::back_inserter(urls), &Location::toUrl);
        for (const ItemKind kind : {ItemKind::File, ItemKind::Folder}) {
            const QDBusPendingReply<QDBusUnixFileDescriptor, QList<bool>> reply =
                ask(kind == ItemKind::File ? "FileIcons" : "FolderIcons", urls, {{u"size"_s, 32}});
            QCOMPARE(reply.argumentAt<1>(), (QList{true, false, true}));
            for (const int index : {0, 2}) {
                QImage icon(32, 32, QImage::Format_ARGB32_Premultiplied);
                const qsizetype bytes = icon.sizeInBytes();
                QCOMPARE(::pread(reply.argumentAt<0>().fileDescriptor(), icon.bits(), bytes, index * bytes), bytes);
                QCOMPARE(meanDifference(icon, thumbnailOf({items[index], kind}, 32, currentChoices(false))), 0);
            }
        }
        const QVariantList colors = ask("Colors", urls).arguments();
        for (const int index : {0, 1, 2}) {
            const QVariantList one = {colors.value(0).toStringList().value(index), colors.value(1).toStringList().value(index)};
            QCOMPARE(one, ask("Color", urls[index]).arguments());
            QCOMPARE(one[0].toString().size(), index == 1 ? 0 : 7);
        }
        QCOMPARE(ask("FileIcon", urls[1]).arguments(), QVariantList{QByteArray()});
        QCOMPARE(ask("FileIcons", QStringList()).type(), QDBusMessage::ReplyMessage);
    }

    /// Two threads share it.
    void aLargeBatchHasEachIconInItsPlace()
    {
        QList<Location> items;
        QStringList urls;
        for (int number = 0; number < 101; ++number) {
            urls.append(items.emplace_back(item(u"notes %1.txt"_s.arg(number))).toUrl());
        }
        const QDBusPendingReply<QDBusUnixFileDescriptor, QList<bool>> reply = ask("FileIcons", urls, {{u"size"_s, 32}});
        QCOMPARE(reply.argumentAt<1>(), QList<bool>(items.size(), true));
        for (qsizetype index = 0; index < items.size(); ++index) {
            QImage icon(32, 32, QImage::Format_ARGB32_Premultiplied);
            const qsizetype bytes = icon.sizeInBytes();
            QCOMPARE(::pread(reply.argumentAt<0>().fileDescriptor(), icon.bits(), bytes, index * bytes), bytes);
            QCOMPARE(icon, thumbnailOf({items[index], ItemKind::File}, 32, currentChoices(false)));
        }
    }

    void aTintKeepsAnyTextReadable()
    {
        Random random(16);
        const auto anyColor = [&] { return fromPixel(random.integer(0, 0xFFFFFF)); };
        Settings settings = Settings::defaults();
        QSet<QString> accents;
        constexpr int rounds = 150;
        for (int round = 0; round < rounds; ++round) {
            FolderIdentity folder;
            folder.seed = derive(16, round);
            settings.look = allLooks()[round % allLooks().size()].number;
            settings.style = static_cast<BackdropStyle>(round % backdropStyleNames().size());
            Viewing viewing = Viewing::breeze(round % 10 == 0);
            if (round % 5 != 0) {
                viewing.text = anyColor();
                viewing.background = anyColor();
            }
            const PlaceColors colors = placeColors(folder, settings, viewing);
            QCOMPARE_GE(contrastRatio(fromPixel(toPixel(colors.tint)), viewing.text), readableContrast);
            QCOMPARE_GE(contrastRatio(colors.accent, Viewing::breeze(false).background), 3);
            QCOMPARE_GE(contrastRatio(colors.accent, Viewing::breeze(true).background), 3);
            accents.insert(colorName(colors.accent));
        }
        QCOMPARE_GT(accents.size(), rounds * 9 / 10);
    }

    void signalsChangesForAsLongAsACallerIsThere()
    {
        QProcess service;
        startChild(service, buildPath(u"bin/sceneryd"_s), {u"--idle"_s, u"2"_s});
        QVERIFY(eventually([&] { return PrivateBus::servicePid() == service.processId(); }));
        {
            QDBusConnection client = anotherClient(u"listener"_s);
            QVERIFY(client.connect(Bus::serviceName, Bus::servicePath, Bus::iconsInterface, u"Changed"_s, this, SLOT(countChange())));
            send("Color", {u"file:///"_s, QVariantMap()}, client).waitForFinished();
            QVERIFY(!service.waitForFinished(4500));
            rerollIcon({u"a.txt"_s});
            QVERIFY(eventually([&] { return m_changes > 0; }));
        }
        QDBusConnection::disconnectFromBus(u"listener"_s);
        QVERIFY(eventually([&] { return service.state() == QProcess::NotRunning; }));
    }

    void refusesWrongRequestsUnderAMemoryCap()
    {
        startServiceUnderACap();
        const qint64 service = PrivateBus::servicePid();
        const QString url = u"file:///a"_s;
        struct Row {
            const char *method;
            QVariant items;
            QVariantMap options;
            const char *cause;
        };
        const QList<Row> rows = {
            {"FileIcon", u"a.txt"_s, {}, "valid URL"},
            {"FolderIcon", u"file:///a%00b"_s, {}, "valid URL"},
            {"Color", url.leftJustified(10'000'000, u'a'), {}, "limit of 16"},
            {"FileIcon", url, {{u"size"_s, Bus::maxIconSize + 1}}, "size"},
            {"FileIcon", url, {{u"size"_s, -1}}, "size"},
            {"FileIcon", url, {{u"size"_s, u"64"_s}}, "wrong type"},
            {"Color", url, {{u"text"_s, 0.5}}, "wrong type"},
            {"FileIcon", url, {{u"colour"_s, QByteArray(10'000'000, 'x')}}, "unknown option"},
            {"FileIcon", 7, {}, "signature"},
            {"FileIcons", url, {}, "signature"},
            {"FileIcons", QStringList{url, u"relative"_s}, {}, "valid URL"},
            {"FileIcons", QStringList(Bus::maxBatchItems + 1, url), {{u"size"_s, 8}}, "items"},
            {"Colors", QStringList(300'000, url), {}, "items"},
            {"FolderIcons", QStringList(Bus::maxBatchItems, url), {{u"size"_s, Bus::maxIconSize}}, "64 MiB"},
            {"Colors", QStringList(100, url.leftJustified(Bus::maxUrlLength, u'a')), {}, "URLs have more"},
        };
        for (const Row &row : rows) {
            const QDBusMessage reply = ask(row.method, row.items, row.options);
            const QDBusError::ErrorType expected = row.cause == "signature"_ba ? QDBusError::UnknownMethod : QDBusError::InvalidArgs;
            QVERIFY2(QDBusError(reply).type() == expected && reply.errorMessage().contains(QLatin1StringView(row.cause)),
                     qPrintable(QLatin1StringView(row.cause) + ": "_L1 + reply.errorMessage()));
        }
        QCOMPARE(ask("FileIcons", QStringList(16, url), {{u"size"_s, Bus::maxIconSize}}).type(), QDBusMessage::ReplyMessage);
        QCOMPARE(PrivateBus::servicePid(), service);
    }

    void aFloodDelaysOnlyItsSender_data()
    {
        QTest::addColumn<QByteArray>("method");
        QTest::addColumn<QVariant>("items");
        QTest::addColumn<QVariantMap>("options");
        QTest::addColumn<int>("calls");
        QTest::newRow("icons") << "FolderIcons"_ba << QVariant(QStringList(Bus::maxBatchItems, u"file:///a"_s)) << QVariantMap() << 200;
        QTest::newRow("tiles") << "Tile"_ba << QVariant(u"file:///a"_s) << QVariantMap{{u"pixelRatio"_s, 2.0}} << 6000;
    }

    void aFloodDelaysOnlyItsSender()
    {
        QFETCH(QByteArray, method);
        QFETCH(QVariant, items);
        QFETCH(QVariantMap, options);
        QFETCH(int, calls);
        writeFile(settingsPath(), "renderer=cpu\ncacheSize=0\n");
        startServiceUnderACap();
        const QDBusConnection flooder = anotherClient(u"flooder"_s);
        QList<QDBusPendingCall> flood;
        std::generate_n(std::back_inserter(flood), calls, [&] { return send(method.constData(), {items, options}, flooder); });
        const auto isRefused = [](const QDBusPendingCall &call) { return call.error().type() == QDBusError::LimitsExceeded; };
        QVERIFY(eventually([&] { return std::ranges::any_of(flood, isRefused); }));

        QVERIFY(!Bus::tileFrom(qdbus_cast<QVariantMap>(ask("Tile", item(u"b"_s).toUrl()).arguments().value(0))).image.isNull());
        QVERIFY(!iconFrom(ask("FileIcon", item(u"b"_s).toUrl())).isNull());
        // Both have overtaken most of the calls that came before them and were let in.
        const auto waiting = std::ranges::count_if(flood, std::not_fn(&QDBusPendingCall::isFinished));
        QCOMPARE_GT(waiting, std::ranges::count_if(flood, &QDBusPendingCall::isValid));
    }

    void aDeadMountHoldsUpNothingElse()
    {
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"mounts/dead"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        QVERIFY(QFile::link(m_profile.path(u"mounts/dead"_s), m_profile.path(u"shortcut"_s)));
        const QString inside = item(u"shortcut/inside"_s).toUrl();
        QVERIFY(!iconFrom(ask("FolderIcon", inside)).isNull());
        mount.stall();

        for (const char *method : {"FolderIcon", "Tile"}) {
            QList<QDBusPendingCall> calls;
            std::generate_n(std::back_inserter(calls), 30, [&] { return send(method, {inside, QVariantMap()}); });
            QCOMPARE(ask(method, item(u"alive"_s).toUrl()).type(), QDBusMessage::ReplyMessage);
            // One call hangs with the mount, and the others are told so.
            const auto isTold = [](const QDBusPendingCall &call) { return call.error().message().contains("does not answer"_L1); };
            QVERIFY(eventually([&] { return std::ranges::count_if(calls, isTold) == 29; }));
        }
        QVERIFY(!iconFrom(ask("FileIcon", inside)).isNull());
        QVERIFY(mount.isStalled());
    }

    void theManualsExamplesWork()
    {
        const QString manual = QString::fromUtf8(readFile(sourcePath(u"docs/manual/other-programs.md"_s), 1 << 20));
        const auto runExample = [&](const QString &language, const QString &interpreter) {
            QProcess process;
            process.setWorkingDirectory(m_profile.path());
            const QString code = manual.section("## Your own programs"_L1, 1).section("```"_L1 + language, 1).section("```"_L1, 0, 0);
            process.start(interpreter, {u"-c"_s, code});
            process.waitForFinished(120'000);
            return QString::fromUtf8(process.readAllStandardOutput() + process.readAllStandardError());
        };
        const PlaceColors colors = colorsOf(item(u"Documents"_s), *currentSettings(), {}).value_or(PlaceColors());
        QCOMPARE(runExample(u"sh"_s, u"sh"_s), u"('%1', '%2')\n"_s.arg(colorName(colors.accent), colorName(colors.tint)));
        QCOMPARE(runExample(u"python"_s, u"/usr/bin/python3"_s), QString());
        QCOMPARE_LT(meanDifference(QImage(m_profile.path(u"icon.png"_s)),
                                   thumbnailOf({item(u"report.odt"_s), ItemKind::File}, 64, currentChoices(false))),
                    0.1);
    }
};

QTEST_MAIN(IconServiceTest)

#include "iconservicetest.moc"
