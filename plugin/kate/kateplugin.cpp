// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"
#include "plugin/kate/documenticons.h"

#include <KPluginFactory>
#include <KTextEditor/MainWindow>
#include <KTextEditor/Plugin>
#include <QTabBar>
#include <QTimer>
#include <QTreeView>

namespace Scenery
{

/// Finds the tab bars and the list of documents in each of Kate's windows, and gives them Scenery's icons.
class KatePlugin : public KTextEditor::Plugin
{
    Q_OBJECT

public:
    explicit KatePlugin(QObject *parent)
        : KTextEditor::Plugin(parent)
    {
    }

    QObject *createView(KTextEditor::MainWindow *window) override
    {
        // A split brings a new tab bar, and a plugin the list. Opening many documents is one search.
        auto *search = new QTimer(window);
        search->setSingleShot(true);
        search->callOnTimeout(this, [this, window] { decorate(window->window()); });
        connect(window, &KTextEditor::MainWindow::viewCreated, search, qOverload<>(&QTimer::start));
        connect(window, &KTextEditor::MainWindow::pluginViewCreated, search, qOverload<>(&QTimer::start));
        search->start();
        return search;
    }

private:
    void decorate(const QWidget *window)
    {
        for (QTabBar *tabs : window->findChildren<QTabBar *>()) {
            decorateTabs(tabs, &m_icons);
        }
        for (QTreeView *list : window->findChildren<QTreeView *>()) {
            decorateList(list, &m_icons);
        }
    }

    DocumentIcons m_icons{hostPictures()};
};

}

using Scenery::KatePlugin;
K_PLUGIN_CLASS_WITH_JSON(KatePlugin, "scenerykate.json")

#include "kateplugin.moc"
