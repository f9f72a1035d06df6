// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/studiowindow.h"

#include "studio/experiments/memorypage.h"
#include "studio/experiments/searchpage.h"
#include "studio/fieldpage.h"
#include "studio/iconpage.h"
#include "studio/mappage.h"
#include "studio/menus.h"
#include "studio/regionpage.h"
#include "studio/texturepage.h"
#include "studio/volumepage.h"

#include <KLocalizedString>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QTabBar>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{

StudioWindow::StudioWindow()
    : m_tabs(new QTabWidget)
    , m_experiments{new MemoryPage, new SearchPage}
{
    constexpr QSize firstSize(1120, 720);
    auto *textures = new TexturePage;
    const auto ownTextures = [textures] { return textures->document(); };
    m_icons = new IconPage;
    m_map = new MapPage(ownTextures);

    setWindowTitle(i18nc("@title", "Scenery Studio"));
    setCentralWidget(m_tabs);
    m_tabs->setObjectName("tabs");
    m_tabs->setAccessibleName(i18n("Pages"));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_icons, i18nc("@title:tab", "Icons"));
    m_tabs->addTab(textures, i18nc("@title:tab", "Textures"));
    m_tabs->addTab(m_map, i18nc("@title:tab", "Folder Map"));
    m_tabs->addTab(new RegionPage(ownTextures), i18nc("@title:tab", "Regions"));
    m_tabs->addTab(new FieldPage, i18nc("@title:tab", "Field"));
    m_tabs->addTab(new VolumePage, i18nc("@title:tab", "Volume"));
    m_tabs->addTab(m_experiments[0], i18nc("@title:tab", "Memory Test"));
    m_tabs->addTab(m_experiments[1], i18nc("@title:tab", "Search Test"));
    makeMenus();
    resize(firstSize);
}

void StudioWindow::makeMenus()
{
    QMenu *file = menuBar()->addMenu(i18nc("@title:menu", "&File"));
    addCommand(*this, file, "document-export", i18nc("@action:inmenu", "&Export Picture…"), {Qt::CTRL | Qt::Key_E},
               [this] { static_cast<Page *>(m_tabs->currentWidget())->exportPicture(); });
    addQuit(*this, file);
    addFullScreen(*this, menuBar()->addMenu(i18nc("@title:menu", "&View")));
}

void StudioWindow::showMap(const QString &folder)
{
    m_tabs->setCurrentWidget(m_map);
    m_map->open(folder);
}

void StudioWindow::showLook(const QString &folder)
{
    m_icons->openLook(folder);
}

void StudioWindow::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::WindowStateChange) {
        menuBar()->setVisible(!isFullScreen());
        m_tabs->tabBar()->setVisible(!isFullScreen());
        for (int index = 0; index < m_tabs->count(); ++index) {
            static_cast<Page *>(m_tabs->widget(index))->setPanelVisible(!isFullScreen());
        }
    }
    QMainWindow::changeEvent(event);
}

void StudioWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(std::ranges::none_of(m_experiments, &ExperimentPage::hasUnsavedAnswers)
                       || QMessageBox::warning(this, i18nc("@title:window", "Discard Answers?"),
                                               i18n("Your answers in a test have not been saved."),
                                               QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel)
                           == QMessageBox::Discard);
}

void StudioWindow::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape && isFullScreen()) {
        setWindowState(windowState() ^ Qt::WindowFullScreen);
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

}
