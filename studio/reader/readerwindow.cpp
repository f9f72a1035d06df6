// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/readerwindow.h"

#include "studio/menus.h"
#include "studio/reader/findbar.h"
#include "studio/reader/readerview.h"
#include "support/bytes.h"
#include "support/files.h"
#include "widgets/controls.h"

#include <KLocalizedString>
#include <QBoxLayout>
#include <QLabel>
#include <QMenuBar>
#include <QStatusBar>

using namespace Qt::StringLiterals;

namespace Scenery
{

ReaderWindow::ReaderWindow(const Opening &opening)
    : m_vault(opening.vault)
    , m_notice(new Notice)
    , m_summary(new QLabel)
    , m_view(new ReaderView(
          opening, {[this](const QString &note) { noteShown(note); }, [this](const QString &text) { statusBar()->showMessage(text); }}))
    , m_findBar(new FindBar(m_view))
    , m_worker([this](const QString &message) { m_notice->tell(message); })
{
    constexpr QSize firstSize(1280, 820);
    setCentralWidget(new QWidget);
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->addWidget(m_notice);
    layout->addWidget(m_view);
    layout->addWidget(m_findBar);
    m_summary->setTextFormat(Qt::PlainText);
    statusBar()->addPermanentWidget(m_summary);
    makeMenus();
    resize(firstSize);
}

void ReaderWindow::makeMenus()
{
    constexpr double zoomStep = 1.2;
    const auto zoomBy = [this](double factor) { m_view->zoomBy(factor, m_view->viewport()->rect().center()); };
    QMenu *file = menuBar()->addMenu(i18nc("@title:menu", "&File"));
    addCommand(*this, file, "view-refresh", i18nc("@action:inmenu", "&Reload"), {Qt::Key_F5}, [this] { index(); });
    addQuit(*this, file);
    QMenu *edit = menuBar()->addMenu(i18nc("@title:menu", "&Edit"));
    addCommand(*this, edit, "edit-copy", i18nc("@action:inmenu", "&Copy"), {Qt::CTRL | Qt::Key_C}, [this] { m_view->copy(); });
    addCommand(*this, edit, "edit-select-all", i18nc("@action:inmenu", "Select &All"), {Qt::CTRL | Qt::Key_A},
               [this] { m_view->selectAll(); });
    edit->addSeparator();
    addCommand(*this, edit, "edit-find", i18nc("@action:inmenu", "&Find…"), {Qt::CTRL | Qt::Key_F}, [this] { m_findBar->open(); });
    addCommand(*this, edit, "go-down-search", i18nc("@action:inmenu", "Find &Next"), {Qt::Key_F3}, [this] { m_findBar->findAgain(false); });
    addCommand(*this, edit, "go-up-search", i18nc("@action:inmenu", "Find Pre&vious"), {Qt::SHIFT | Qt::Key_F3},
               [this] { m_findBar->findAgain(true); });
    QMenu *view = menuBar()->addMenu(i18nc("@title:menu", "&View"));
    addCommand(*this, view, "go-previous", i18nc("@action:inmenu", "&Back"), {Qt::ALT | Qt::Key_Left, Qt::Key_Backspace},
               [this] { m_view->goBack(); });
    view->addSeparator();
    addCommand(*this, view, "zoom-in", i18nc("@action:inmenu", "Zoom &In"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
               [=] { zoomBy(zoomStep); });
    addCommand(*this, view, "zoom-out", i18nc("@action:inmenu", "Zoom &Out"), {Qt::CTRL | Qt::Key_Minus}, [=] { zoomBy(1 / zoomStep); });
    addCommand(*this, view, "zoom-fit-best", i18nc("@action:inmenu", "Zoom to &Fit"), {Qt::CTRL | Qt::Key_0},
               [this] { m_view->fitZoom(); });
    QAction *fisheye = addCommand(*this, view, "", i18nc("@option:check", "Fish&eye"), {Qt::Key_F8},
                                  [this] { m_view->setFisheye(!m_view->page().hasFisheye); });
    fisheye->setCheckable(true);
    fisheye->setChecked(true);
    addFullScreen(*this, view);
}

bool ReaderWindow::isIndexed() const
{
    return m_indexed;
}

void ReaderWindow::noteShown(const QString &note)
{
    // "[*]" would be taken for the place of a mark.
    setWindowTitle(printable(titleOfNote(note)).replace("[*]"_L1, "[*][*]"_L1));
    if (!m_indexed && !m_worker.isBusy()) {
        index();
    }
}

void ReaderWindow::index()
{
    m_indexed = false;
    m_summary->setText(i18nc("@info:status", "Looking for notes…"));
    m_worker.start([this, vault = m_vault](const std::stop_token &stop) {
        const auto report = [&](int done, int total) {
            m_worker.post(stop, [=, this] { m_summary->setText(i18nc("@info:status", "Finding links… %1 of %2 notes", done, total)); });
        };
        if (std::optional<NoteIndex> built = NoteIndex::build(vault, report, stop)) {
            m_worker.post(stop, [this, shared = std::make_shared<const NoteIndex>(std::move(*built))] { receive(shared); });
        }
        return Worker::Delivery();
    });
}

void ReaderWindow::receive(const std::shared_ptr<const NoteIndex> &index)
{
    m_indexed = true;
    m_summary->setText(i18ncp("@info:status", "1 note in %2", "%1 notes in %2", index->noteCount(), printable(lastName(m_vault + u'/'))));
    m_notice->hide();
    if (const QStringList &problems = index->problems(); !problems.isEmpty()) {
        m_notice->tell(i18np("Some links may be missing: %2", "Some links may be missing, for %1 reasons. The first is: %2",
                             problems.size(), problems.first()),
                       Notice::Warning);
    }
    m_view->setIndex(index);
}

}
