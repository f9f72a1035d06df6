// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "profile/activation/hosts.h"
#include "service/client.h"
#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/programs.h"
#include "tests/harness/shellsession.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDBusConnection>
#include <QDBusPendingReply>
#include <QDir>
#include <QGuiApplication>
#include <QTest>

#include <atomic>
#include <thread>

#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;

namespace
{

constexpr int prompts = 100;
constexpr int pauseMs = 25; // Longer than the service takes for a terminal, and shorter than anybody types.
constexpr QByteArrayView setTabIcon = "\033]32;";
constexpr int kateStarts = 9;
constexpr int documents = 200;
constexpr int batches = 21;
constexpr int tiles = 60;

QDBusMessage iconsCall(const QString &method, const QStringList &urls)
{
    return QDBusMessage::createMethodCall(Bus::serviceName, Bus::servicePath, Bus::iconsInterface, method) << urls << QVariantMap();
}

QDBusMessage tileCall(const QString &folder)
{
    return QDBusMessage::createMethodCall(Bus::serviceName, Bus::servicePath, Bus::serviceInterface, u"Tile"_s)
        << QString("file:///"_L1 + folder) << QVariantMap();
}

/// From the key that ends a line to the next prompt, in a shell with the hook and in one without.
void measurePrompt(const QString &name)
{
    ShellSession plain(name, {.hooked = false});
    ShellSession hooked(name);
    if (plain.run("cd repository; git status") != 0 || hooked.run("cd repository") != 0) {
        throw Error(u"git does not work"_s);
    }
    enum Case { Stay, StayHooked, Move, MoveHooked, MoveAndGit, Cases };
    std::array<std::vector<double>, Cases> times;
    for (int round = 0; round < prompts; ++round) {
        const auto time = [&](Case which, ShellSession &shell, const QByteArray &line) {
            QTest::qWait(pauseMs);
            times[which].push_back(milliseconds([&] { shell.run(line); }));
        };
        time(Stay, plain, "true");
        time(StayHooked, hooked, "true");
        // The lines are of one length, since a shell's editor takes time for each character.
        time(Move, plain, "cd ~/repository/a; true 12345 >/dev/null");
        time(MoveAndGit, plain, "cd ~/repository/b; git status >/dev/null");
        time(MoveHooked, hooked, "cd ~/repository/" + QByteArray(round % 2 ? "a" : "b") + "; true 12345 >/dev/null");
    }
    if (hooked.output().count(setTabIcon) < prompts / 2) {
        throw Error(u"the terminal's icon has not followed the shell"_s);
    }
    const auto added = [&](Case which, Case base) { return quantile(times[which], 0.5) - quantile(times[base], 0.5); };
    const std::string shell = name.toStdString();
    report(shell + ": the hook adds without a change of folder", added(StayHooked, Stay), "ms");
    report(shell + ": the hook adds after a change of folder", added(MoveHooked, Move), "ms");
    report(shell + ": git status adds", added(MoveAndGit, Move), "ms");
    reportAtMost(shell + ": the hook over git status", added(MoveHooked, Move) / added(MoveAndGit, Move), "x", 1);
}

void measureShells(const Profile &profile)
{
    for (int number = 0; number < 20; ++number) {
        profile.write(u"repository/%1/file%2.txt"_s.arg(number % 2 ? "a"_L1 : "b"_L1).arg(number), "text");
    }
    const QString setUp = u"cd ~/repository && git init -q -b main && git add . && git -c user.name=A -c user.email=a commit -qm A"_s;
    QProcess::execute(u"sh"_s, {u"-c"_s, setUp});
    // git reads a file again while it is as young as the index.
    QTest::qWait(1100);
    heading("A prompt on a pseudo-terminal, in a repository of 20 files; medians");
    for (const QString &shell : {u"bash"_s, u"zsh"_s, u"fish"_s}) {
        measurePrompt(shell);
    }
}

/// Until Kate, with all documents open, answers from its event loop for the second time, and so has painted its window.
void measureKate(const Profile &profile)
{
    const Screen screen;
    applyColorScheme(false);
    QStringList files;
    for (int number = 0; number < documents; ++number) {
        files.append(profile.write(u"documents/notes %1.txt"_s.arg(number), "text\n"));
    }
    std::array<std::vector<double>, 2> times;
    for (int round = 0; round < 2 * kateStarts; ++round) {
        const bool stock = (round + 1) / 2 % 2 == 0;
        // Each start saves the session, and a stock Kate's has no line for the plugin.
        QFile::remove(kateSwitches().value(0).file);
        kateSwitches().value(0).write(u"true"_s);
        std::optional<Program> kate;
        times[stock ? 0 : 1].push_back(milliseconds([&] {
            kate.emplace(u"kate"_s, kateArguments(files), stock);
            kate->call(u"/kate/MainWindow_1"_s, u"winId"_s);
            kate->call(u"/kate/MainWindow_1"_s, u"winId"_s);
        }));
        if (kate && readFile(u"/proc/%1/maps"_s.arg(kate->pid()), 1 << 24).contains("scenerykate") == stock) {
            throw Error(u"the wrong Kate has loaded the plugin"_s);
        }
    }
    heading("The start of the real Kate with 200 documents, under Xvfb; medians");
    report("stock", quantile(times[0], 0.5), "ms");
    report("with Scenery", quantile(times[1], 0.5), "ms");
    reportAtMost("ratio", quantile(times[1], 0.5) / quantile(times[0], 0.5), "x", 1.05);
}

QStringList batchOfUrls()
{
    QStringList urls;
    for (const QString &name : listFolder(u"/usr/bin"_s) + listFolder(u"/usr/include"_s)) {
        urls.append(Location{{}, "/names/"_L1 + name}.toUrl());
    }
    return urls.mid(0, Bus::maxBatchItems);
}

void measureBatch()
{
    const QStringList urls = batchOfUrls();
    QList<Location> items;
    std::ranges::transform(urls, std::back_inserter(items), Bus::locationFrom);
    const auto draw = [&] {
        for (const Location &item : std::as_const(items)) {
            thumbnailOf({item, ItemKind::File}, 128, currentChoices(false));
        }
    };
    const auto fetch = [&] {
        const QDBusPendingReply<QDBusUnixFileDescriptor, QList<bool>> reply =
            QDBusConnection::sessionBus().call(iconsCall(u"FileIcons"_s, urls));
        for (qsizetype index = 0; index < urls.size(); ++index) {
            QImage icon(128, 128, QImage::Format_ARGB32_Premultiplied);
            if (::pread(reply.argumentAt<0>().fileDescriptor(), icon.bits(), icon.sizeInBytes(), index * icon.sizeInBytes()) <= 0) {
                throw Error("the batch failed: "_L1 + reply.error().message());
            }
        }
    };
    const std::vector<double> times = medianTimes(batches, {draw, fetch});
    heading(std::to_string(urls.size()) + " files' icons at 128 px; medians");
    report("drawn in this process", times[0], "ms");
    report("asked for over D-Bus, and read", times[1], "ms");
    reportAtMost("ratio", times[1] / times[0], "x", 1.5);
}

/// While another client sends this call each millisecond, unless 200 are unanswered.
std::vector<double> tileTimes(const QString &label, const std::optional<QDBusMessage> &flood)
{
    std::atomic<bool> done = false;
    const std::jthread flooder([&] {
        const QDBusConnection bus = QDBusConnection::connectToBus(QDBusConnection::SessionBus, label);
        for (QList<QDBusPendingCall> calls; flood && !done; std::this_thread::sleep_for(std::chrono::milliseconds(1))) {
            calls.removeIf(std::mem_fn(&QDBusPendingCall::isFinished));
            if (calls.size() < 200) {
                calls.append(bus.asyncCall(*flood));
            }
        }
    });
    QTest::qWait(500);
    std::vector<double> times;
    for (int number = 0; number < tiles; ++number) {
        QTest::qWait(pauseMs);
        times.push_back(milliseconds([&] { QDBusConnection::sessionBus().call(tileCall(label + QString::number(number))); }));
    }
    done = true;
    return times;
}

void measureFlood()
{
    heading("A new folder's backdrop from the service");
    const std::array<std::pair<QString, std::optional<QDBusMessage>>, 3> cases = {{
        {u"alone"_s, std::nullopt},
        {u"in a flood of icon batches"_s, iconsCall(u"FileIcons"_s, batchOfUrls())},
        {u"in a flood of tiles"_s, tileCall(u"flood"_s)},
    }};
    for (const auto &[label, flood] : cases) {
        PrivateBus::killService();
        const qint64 service = PrivateBus::startService();
        const std::vector<double> times = tileTimes(label, flood);
        report(label.toStdString() + ", median", quantile(times, 0.5), "ms");
        reportAtMost(label.toStdString() + ", 95th percentile", quantile(times, 0.95), "ms", 50);
        reportAtMost(label.toStdString() + ", the service's peak", memoryMegabytes("VmHWM", service), "MB", 80);
    }
}

}

/// The arguments pick among "shells", "kate", "batch" and "flood".
void Scenery::Bench::run(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    const Profile profile;
    const PrivateBus bus;
    PrivateBus::startService();
    const auto isWanted = [](QLatin1StringView part) {
        return QCoreApplication::arguments().size() < 2 || QCoreApplication::arguments().contains(part);
    };
    if (isWanted("shells"_L1)) {
        measureShells(profile);
    }
    if (isWanted("kate"_L1)) {
        measureKate(profile);
    }
    if (isWanted("batch"_L1)) {
        measureBatch();
    }
    if (isWanted("flood"_L1)) {
        measureFlood();
    }
}
