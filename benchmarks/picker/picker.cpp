// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// How long `scenery choose backdrop` takes to show its map, and whether its window stays awake meanwhile.

#include "app/choose/backdropchooser.h"
#include "app/choose/texturemap.h"
#include "benchmarks/measure.h"
#include "profile/pins/backdroppin.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "textures/backdrop/styles.h"
#include "widgets/canvas.h"

#include <QApplication>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QPushButton>
#include <QTimer>

#include <cstdio>

using namespace Qt::StringLiterals;
using namespace Scenery;

namespace
{

/// Shows the window until its map and preview are painted, and prints the longest that its event loop stood still.
void openPicker()
{
    BackdropChooser chooser({Location::fromText(QDir::homePath())});
    const auto *map = static_cast<TextureMap *>(chooser.findChild<QWidget *>("map"));
    const auto *preview = static_cast<Canvas *>(chooser.findChild<QWidget *>("preview"));
    chooser.show();
    QElapsedTimer pause;
    pause.start();
    qint64 longest = 0;
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, &chooser, [&] {
        longest = std::max(longest, pause.restart());
        if (map->isReady() && preview->isCurrent()) {
            chooser.repaint();
            QCoreApplication::exit();
        }
    });
    tick.start(2);
    QApplication::exec();
    std::printf("%lld\n", longest);
    std::fflush(stdout);
}

/// The baseline: what any Qt dialog costs.
void openEmptyDialog()
{
    QDialog dialog;
    new QPushButton(u"Cancel"_s, &dialog);
    dialog.show();
    dialog.grab();
    std::puts("0");
    std::fflush(stdout);
}

struct Opening {
    double milliseconds = 0;
    double longestPause = 0;
};

/// From the start of a new process, as the context menu starts one.
Opening timeOpening(const QString &what)
{
    QProcess child;
    const double time = Bench::milliseconds([&] {
        child.start(QCoreApplication::applicationFilePath(), {what});
        if (!child.waitForReadyRead(-1)) {
            qFatal("the window did not open: %s", child.readAllStandardError().constData());
        }
    });
    child.waitForFinished(-1);
    return {time, child.readAll().trimmed().toDouble()};
}

void measureStyle(const QString &style)
{
    constexpr int coldRounds = 3;
    constexpr int warmRounds = 7;
    writeFile(settingsPath(), QString("[Backdrops]\nstyle="_L1 + style).toUtf8());
    std::vector<double> cold;
    std::vector<double> pauses;
    for (int round = 0; round < coldRounds; ++round) {
        QDir(Preview::Cache::defaultFolder()).removeRecursively();
        const Opening opening = timeOpening(u"picker"_s);
        cold.push_back(opening.milliseconds);
        pauses.push_back(opening.longestPause);
    }
    std::vector<double> warm;
    std::vector<double> empty;
    for (int round = 0; round < warmRounds; ++round) {
        warm.push_back(timeOpening(u"picker"_s).milliseconds);
        empty.push_back(timeOpening(u"empty"_s).milliseconds);
    }
    Bench::heading("The picker for " + style.toStdString() + ", from process start to painted map (medians)");
    Bench::report("an empty Qt dialog", Bench::quantile(empty, 0.5), "ms");
    Bench::reportAtMost("from the cache", Bench::quantile(warm, 0.5), "ms", 200);
    Bench::report("from the cache, over the empty dialog", Bench::quantile(warm, 0.5) / Bench::quantile(empty, 0.5), "times");
    Bench::reportAtMost("without the cache", Bench::quantile(cold, 0.5), "ms", 3000);
    Bench::report("longest pause of the window meanwhile", Bench::quantile(pauses, 0.5), "ms");
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    if (argc > 1) {
        QLatin1StringView(argv[1]) == "picker"_L1 ? openPicker() : openEmptyDialog();
        return;
    }
    const Testing::Profile profile;
    timeOpening(u"empty"_s); // fills the font cache
    std::ranges::for_each(backdropStyleNames(), measureStyle);
}
