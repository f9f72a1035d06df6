// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/hosts.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/store/repair.h"
#include "support/error.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/programs.h"
#include "tests/harness/shellsession.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/colors/placecolors.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <csignal>

#include <sched.h>
#include <sys/mount.h>
#include <sys/resource.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

/// The memory swings by some MB as the faults come and go, so a trend shows only over so many.
constexpr int defaultFolders = 240;

// Every so many folders. The periods share no factor, so the faults meet in every combination.
constexpr int killPeriod = 7;
constexpr int freezePeriod = 13;
constexpr int cachePeriod = 11;
constexpr int pinPeriod = 5;
constexpr int diskPeriod = 23;
constexpr int fullDiskFolders = 8;
constexpr int keepPeriod = 17; // Kate closes the other documents.
constexpr int reportPeriod = 250;

constexpr QRect kateWindow(0, 400, 900, 300);

/// Beyond a stock Dolphin's longest, and less than the 400 ms for which a call to a frozen service waits.
constexpr int mostAddedStallMs = 250;
/// Beyond what a stock Dolphin gains, once the picture cache has had time to fill.
constexpr double mostKilobytesAFolder = 100;
constexpr int foldersToFillTheCache = 40;

/// The median of the slopes between all pairs of values, which a few outliers cannot move.
double trendOf(std::span<const double> values)
{
    std::vector<double> slopes;
    for (std::size_t later = 1; later < values.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            slopes.push_back((values[later] - values[earlier]) / static_cast<double>(later - earlier));
        }
    }
    std::ranges::sort(slopes);
    return slopes.at(slopes.size() / 2);
}

/// A small disk for the user's data and cache, in this process's own mount namespace. Without the right to that, the service gets a file
/// size limit.
class SmallDisk
{
public:
    SmallDisk()
    {
        m_mounted = ::unshare(CLONE_NEWNS) == 0 && ::mount("scenery", path().constData(), "tmpfs", 0, "size=24m") == 0;
        qputenv("XDG_DATA_HOME", path().append("/data"));
        qputenv("XDG_CACHE_HOME", path().append("/cache"));
        std::signal(SIGXFSZ, SIG_IGN);
    }

    ~SmallDisk()
    {
        if (m_mounted) {
            ::umount2(path().constData(), MNT_DETACH);
        }
    }

    bool isMounted() const
    {
        return m_mounted;
    }

    void setFull(bool full) const
    {
        QFile ballast(m_folder.filePath(u"ballast"_s));
        if (!m_mounted) {
            const rlimit limit{full ? 0 : RLIM_INFINITY, RLIM_INFINITY};
            if (const qint64 service = PrivateBus::servicePid()) {
                ::prlimit(static_cast<pid_t>(service), RLIMIT_FSIZE, &limit, nullptr);
            }
        } else if (!full) {
            ballast.remove();
        } else if (ballast.open(QIODevice::Append | QIODevice::Unbuffered)) {
            while (ballast.write(QByteArray(1 << 16, 'x')) > 0) { }
        }
    }

private:
    QByteArray path() const
    {
        return QFile::encodeName(m_folder.path());
    }

    QTemporaryDir m_folder;
    bool m_mounted = false;
};

}

/// Two real Dolphins, Kate and a shell walk the same folders through every fault at once, beside a stock Dolphin.
/// `soaktest 2000` is the full run.
class SoakTest : public QObject
{
    Q_OBJECT

public:
    explicit SoakTest(int folders)
        : m_folders(folders)
    {
    }

private:
    static bool shows(const Dolphin &dolphin, const QString &folder)
    {
        const QRect part(16, 150, 128, 64);
        const BackdropRecipe recipe = backdropRecipe(identifyFolder(Location::fromText(folder)), *currentSettings(), {});
        const QImage backdrop = drawBackdrop(recipe, {part.right() + 1, part.bottom() + 1}).copy(part);
        return eventually([&] { return meanDifference(dolphin.grabPane().copy(part), backdrop) < 0.5; });
    }

    bool kateShows(const QString &file) const
    {
        const QImage icon = thumbnailOf({Location::fromText(file), ItemKind::File}, 16, currentChoices(false));
        return eventually([&] { return countIcon(m_screen.grab().copy(kateWindow), icon) > 0; });
    }

    /// A service that was killed has forgotten the shell, so the shell speaks again.
    static bool shellShows(ShellSession &shell, const QString &folder)
    {
        constexpr int tabColor = 34;
        const PlaceColors colors = colorsOf(Location::fromText(folder), *currentSettings(), {}).value_or(PlaceColors());
        shell.run("cd " + folder.toUtf8());
        return shell.comesToShow(tabColor, colorName(colors.accent).toLatin1());
    }

    /// A pin may fail while the disk is full, but only with an error.
    void pin(const QString &folder, const QString &name, int seed, bool diskIsFull)
    {
        try {
            pinBackdrop({Location::fromText(folder)}, {.seed = static_cast<Seed>(seed)});
            m_pins.insert(folder, seed);
            pinIcon({name}, seed);
            m_iconPins.insert(name, seed);
        } catch (const Error &error) {
            QVERIFY2(diskIsFull, error.what());
            ++m_refusedPins;
        }
    }

    int m_folders;
    Profile m_profile;
    SmallDisk m_disk;
    PrivateBus m_bus;
    Screen m_screen{{1800, 700}};
    QHash<QString, Seed> m_pins;
    QHash<QString, int> m_iconPins;
    int m_refusedPins = 0;

private Q_SLOTS:
    void survivesEveryFault()
    {
        resetDolphinSettings();
        applyColorScheme(false);
        writeFile(settingsPath(), "terminalColor=true\n");
        Dolphin left(m_screen, m_profile.path(), {.geometry = {0, 0, 600, 400}});
        Dolphin right(m_screen, m_profile.path(), {.geometry = {600, 0, 600, 400}});
        const Dolphin stock(m_screen, m_profile.path(), {.geometry = {1200, 0, 600, 400}, .stock = true});
        kateSwitches().value(0).write(u"true"_s);
        Program kate(u"kate"_s, kateArguments({m_profile.write(u"start.txt"_s, "text")}));
        kate.place(u"start"_s, kateWindow);
        ShellSession shell(u"bash"_s);
        const std::array dolphins = {&left, &right};
        const auto added = [&](const Dolphin *dolphin) { return dolphin->ownMegabytes() - stock.ownMegabytes(); };
        std::array<std::vector<double>, 2> memory;

        for (int number = 1; number <= m_folders; ++number) {
            const QString file = m_profile.write(u"walk/%1/%2/notes%2.txt"_s.arg(number / 50).arg(number), "text");
            const QString folder = QFileInfo(file).path();
            const bool full = number % diskPeriod >= diskPeriod - fullDiskFolders;
            m_disk.setFull(full);
            const auto frozen = static_cast<pid_t>(number % freezePeriod == 0 ? PrivateBus::servicePid() : 0);
            if (frozen != 0) {
                ::kill(frozen, SIGSTOP);
            }
            stock.probe(u"LongestStall"_s);
            for (const Dolphin *dolphin : dolphins) {
                dolphin->probe(u"LongestStall"_s);
                dolphin->go(folder);
            }
            stock.go(folder);
            shell.run("cd " + folder.toUtf8() + "/..");
            kate.call(u"/MainApplication"_s, u"openUrl"_s, {QUrl::fromLocalFile(file).toString(), QString()});
            // The faults strike while the requests are under way.
            if (number % killPeriod == 0) {
                PrivateBus::killService();
            }
            if (number % cachePeriod == 0) {
                QDir(qEnvironmentVariable("XDG_CACHE_HOME") + "/scenery"_L1).removeRecursively();
            }
            if (number % pinPeriod == 0) {
                pin(folder, QFileInfo(file).fileName(), number, full);
            }
            QVERIFY2(shows(left, folder) && shows(right, folder), qPrintable(folder));
            if (frozen != 0) {
                PrivateBus::killService();
            }
            QVERIFY2(kateShows(file), qPrintable(file));
            QVERIFY2(shellShows(shell, folder), qPrintable(folder));
            QVERIFY(number % keepPeriod == 0 || kate.trigger(u"file_close"_s));
            if (number % reportPeriod == 0) {
                qInfo("after %d folders: %.1f MB and %.1f MB over the stock %.1f MB", number, added(&left), added(&right),
                      stock.ownMegabytes());
            }
            if (number > foldersToFillTheCache) {
                memory[0].push_back(added(&left));
                memory[1].push_back(added(&right));
            }
        }
        m_disk.setFull(false);

        QCOMPARE(storeProblem(), QString());
        QCOMPARE(setAsideStores(), QStringList());
        for (const auto &[folder, seed] : m_pins.asKeyValueRange()) {
            QCOMPARE(identifyFolder(Location::fromText(folder)).pin.value_or(BackdropPin()).seed, seed);
        }
        for (const auto &[name, variation] : m_iconPins.asKeyValueRange()) {
            QCOMPARE(currentIconPins().find(name).variation, variation);
        }
        QVERIFY(shell.exit() && kate.trigger(u"file_quit"_s) && kate.endsWell());
        qInfo("%d folders; disk: %s; %d pins kept, %d refused", m_folders, m_disk.isMounted() ? "tmpfs" : "file size limit",
              int(m_pins.size() + m_iconPins.size()), m_refusedPins);
        const int stockStall = stock.probe(u"LongestStall"_s).toInt();
        qInfo("The stock Dolphin: longest stall %d ms", stockStall);
        for (int index = 0; index < 2; ++index) {
            const int stall = dolphins[index]->probe(u"LongestStall"_s).toInt();
            const double growth = 1024 * trendOf(memory[index]);
            qInfo("Dolphin %d: longest stall %d ms; %.1f MB over stock, and %.1f kB more with each folder", index + 1, stall,
                  memory[index].back(), growth);
            QCOMPARE_LT(stall, stockStall + mostAddedStallMs);
            QCOMPARE_LT(growth, mostKilobytesAFolder);
            QVERIFY(dolphins[index]->quit());
        }
    }
};

int main(int argc, char **argv)
{
    qputenv("QTEST_FUNCTION_TIMEOUT", "7200000");
    const QCoreApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    SoakTest test(arguments.value(1).toInt() > 0 ? std::max(arguments.takeAt(1).toInt(), defaultFolders) : defaultFolders);
    return QTest::qExec(&test, arguments);
}

#include "soaktest.moc"
