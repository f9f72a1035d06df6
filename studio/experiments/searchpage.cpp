// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/experiments/searchpage.h"

#include "thumbnailer/icons/fileicon.h"

#include <KLocalizedString>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QStackedLayout>
#include <QStyle>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

enum SearchScreen { BriefingScreen, FolderScreen };

constexpr int searchColumns = 6;
constexpr int searchIconSide = 64;

QLabel *makeSearchLabel(const char *name)
{
    auto *label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignCenter);
    label->setWordWrap(true);
    return label;
}

}

SearchPage::SearchPage()
    : m_screens(new QStackedLayout)
{
    addRunButtons();
    addHint(i18n("The test has two halves, with icons and without, and takes about three minutes. Your answers stay on this computer."));
    auto *screens = new QWidget;
    screens->setLayout(m_screens);
    screens->setBackgroundRole(QPalette::Base);
    screens->setAutoFillBackground(true);
    m_screens->addWidget(makeBriefing());
    m_screens->addWidget(makeFolder());
    stage()->addWidget(screens, 1);
    SearchPage::stop();
}

QWidget *SearchPage::makeBriefing()
{
    m_briefing = makeSearchLabel("briefing");
    // In the middle, so that every search begins with the pointer there.
    m_show = makeButton(u"showFiles"_s, "go-next", i18nc("@action:button", "Show Files"));
    connect(m_show, &QPushButton::clicked, this, &SearchPage::showFiles);
    auto *screen = new QWidget;
    auto *layout = new QVBoxLayout(screen);
    layout->addStretch();
    layout->addWidget(m_briefing);
    layout->addWidget(m_show, 0, Qt::AlignCenter);
    layout->addStretch();
    return screen;
}

QWidget *SearchPage::makeFolder()
{
    auto *screen = new QWidget;
    auto *grid = new QGridLayout(screen);
    m_wanted = makeSearchLabel("wanted");
    grid->addWidget(m_wanted, 0, 0, 1, searchColumns);
    for (int place = 0; place < SearchRun::fileCount; ++place) {
        auto *file = m_files.emplace_back(new QToolButton);
        file->setObjectName("file");
        file->setAutoRaise(true);
        file->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        file->setIconSize({searchIconSide, searchIconSide});
        file->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(file, &QToolButton::clicked, this, [this, place] { pick(place); });
        grid->addWidget(file, 1 + place / searchColumns, place % searchColumns);
    }
    // The files lie around the middle, where the pointer is.
    grid->setRowStretch(0, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    return screen;
}

void SearchPage::start(Seed session)
{
    m_present = m_runs.size();
    std::ranges::copy(SearchRun::both(session), std::back_inserter(m_runs));
    setRunning(true);
    brief();
}

void SearchPage::stop()
{
    m_screens->setCurrentIndex(BriefingScreen);
    m_show->hide();
    m_briefing->setText(i18n("You will be given a file’s name, and then see a folder of %1 files. Click that file as quickly as you can. "
                             "The same few files are asked for again and again, each time in another place.",
                             SearchRun::fileCount));
    setRunning(false);
}

QByteArray SearchPage::csv() const
{
    return searchCsv(m_runs);
}

void SearchPage::brief()
{
    const SearchRun &run = m_runs[m_present];
    const int trial = static_cast<int>(run.answers.size());
    m_wanted->setText(i18nc("@info %1 is a file's name", "Find %1", run.names[run.targetOf(trial)]));
    m_briefing->setText(i18n("Half %1 of 2, search %2 of %3", run.part, trial + 1, SearchRun::trialCount) + "\n\n"_L1 + m_wanted->text());
    m_screens->setCurrentIndex(BriefingScreen);
    m_show->show();
    m_show->setFocus();

    // The defaults, so that one person's results can be held against another's.
    const Settings settings = Settings::defaults();
    const IconRequest request{qRound(searchIconSide * devicePixelRatio()), toneOf(*this).isDark()};
    const QIcon generic = QIcon::fromTheme(u"x-office-document"_s, style()->standardIcon(QStyle::SP_FileIcon));
    const std::vector<int> layout = run.layoutOf(trial);
    for (int place = 0; place < SearchRun::fileCount; ++place) {
        const QString &name = run.names[layout[place]];
        m_files[place]->setText(name);
        m_files[place]->setIcon(run.hasIcons ? QIcon(QPixmap::fromImage(fileIcon(name, settings, request))) : generic);
    }
}

void SearchPage::showFiles()
{
    m_wrongClicks = 0;
    m_screens->setCurrentIndex(FolderScreen);
    m_screens->currentWidget()->repaint();
    m_clock.start();
}

void SearchPage::pick(int place)
{
    SearchRun &run = m_runs[m_present];
    const int trial = static_cast<int>(run.answers.size());
    if (run.layoutOf(trial)[place] != run.targetOf(trial)) {
        ++m_wrongClicks;
        return;
    }
    run.answers.push_back({m_wrongClicks, m_clock.elapsed()});
    answerAdded();
    m_present += trial + 1 == SearchRun::trialCount ? 1 : 0;
    if (m_present < m_runs.size()) {
        brief();
    } else {
        stop();
        m_briefing->setText(m_runs[m_present - 2].summary() + "\n\n"_L1 + run.summary());
    }
}

}
