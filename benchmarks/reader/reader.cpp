// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "studio/reader/readerview.h"
#include "studio/reader/readerwindow.h"
#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QApplication>
#include <QDirIterator>
#include <QProcess>
#include <QScrollBar>

using namespace Qt::StringLiterals;
using namespace Scenery;

namespace
{

constexpr int manyNotes = 10'000;
constexpr int linksPerNote = 6;

/// The sections of the project's own manual, which have its mixture of prose, tables, code and links.
QByteArrayList sections()
{
    QStringList pages;
    for (QDirIterator files(Testing::sourcePath(u"docs"_s), {u"*.md"_s}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        pages.append(files.next());
    }
    pages.sort();
    QByteArrayList all;
    for (const QString &page : std::as_const(pages)) {
        all += readFile(page, maxNoteBytes).replace("\n## ", "\n\f## ").split('\f');
    }
    return all;
}

/// Each note has two sections, and links to random others: two of three by name, and the rest by path.
QString growVault(const Testing::Profile &profile, const QString &name, int notes)
{
    const QByteArrayList texts = sections();
    const auto pathOf = [](int note) { return u"topic-%1/Note-%2.md"_s.arg(note % 100).arg(note); };
    Random random(1);
    for (int note = 0; note < notes; ++note) {
        QByteArray text = texts[random.integer(0, static_cast<int>(texts.size()) - 1)];
        text += texts[random.integer(0, static_cast<int>(texts.size()) - 1)];
        for (int link = 0; link < linksPerNote; ++link) {
            const int other = random.integer(0, notes - 1);
            text += (link % 3 == 0 ? u"\n- See [this](../%1)."_s.arg(pathOf(other)) : u"\n- See [[Note-%1]]."_s.arg(other)).toUtf8();
        }
        profile.write(name + u'/' + pathOf(note), text);
    }
    return profile.path(name);
}

void indexing(const QString &vault)
{
    const auto grep = [&] {
        QProcess process;
        // Not to /dev/null, for which grep stops at a file's first match.
        process.setStandardOutputFile(vault + ".txt"_L1);
        process.start(u"grep"_s, {u"-rF"_s, u"-e"_s, u"[["_s, u"-e"_s, u"]("_s, vault});
        if (!process.waitForFinished(-1) || process.exitCode() != 0) {
            throw Error(u"grep failed"_s);
        }
    };
    std::optional<NoteIndex> index;
    const std::vector<double> times = Bench::medianTimes(7, {grep, [&] { index = NoteIndex::build(vault); }});
    qsizetype links = 0;
    for (QDirIterator files(vault, QDir::Files, QDirIterator::Subdirectories); index && files.hasNext();) {
        links += index->linkingTo(files.next()).size();
    }
    Bench::heading("The reader: indexing 10,000 notes, from the kernel's cache");
    Bench::reportAtLeast("links found", links, "", 0.99 * manyNotes * linksPerNote);
    Bench::report("grep -rF for the lines with links", times[0], "ms");
    Bench::reportAtMost("the index / grep", times[1] / times[0], "x", 5);
}

void waitFor(const std::function<bool()> &condition)
{
    while (!condition()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void firstNote(const QString &few, const QString &many)
{
    // The title comes with the first picture.
    const auto show = [](const QString &vault) {
        ReaderWindow window(openingOf(vault));
        window.show();
        waitFor([&] { return !window.windowTitle().isEmpty(); });
    };
    const std::vector<double> times = Bench::medianTimes(9, {[&] { show(few); }, [&] { show(many); }});
    Bench::heading("The reader: from opening a folder to its first note on the screen");
    Bench::report("among 10,000 notes", times[1], "ms");
    Bench::reportAtMost("among 10,000 notes / among 10", times[1] / times[0], "x", 1.5);
}

void scrolling()
{
    ReaderWindow window(openingOf(Testing::sourcePath(u"docs"_s)));
    auto &view = dynamic_cast<ReaderView &>(*window.findChild<QWidget *>("reader"));
    window.show();
    waitFor([&] { return window.isIndexed() && !view.isBusy(); });
    std::vector<double> times;
    for (QScrollBar *bar = view.verticalScrollBar(); bar->value() < bar->maximum();) {
        times.push_back(Bench::milliseconds([&] {
            bar->triggerAction(QScrollBar::SliderSingleStepAdd);
            view.viewport()->repaint();
        }));
    }
    Bench::heading("The reader: scrolling through a page of the manual, line by line");
    Bench::report("median frame", Bench::quantile(times, 0.5), "ms");
    Bench::report("slowest frame", Bench::quantile(times, 1), "ms");
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const Testing::Profile profile;
    const QApplication application(argc, argv);
    const QString many = growVault(profile, u"many"_s, manyNotes);
    indexing(many);
    firstNote(growVault(profile, u"few"_s, 10), many);
    scrolling();
}
