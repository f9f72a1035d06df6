// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"
#include "plugin/menu/choicesmenu.h"

#include <KAbstractFileItemActionPlugin>
#include <KFileItemListProperties>
#include <KPluginFactory>
#include <QTextDocument>

namespace Scenery
{

/// Puts the ChoicesMenu into Dolphin's context menu, and into the desktop's.
class MenuPlugin : public KAbstractFileItemActionPlugin
{
    Q_OBJECT

public:
    explicit MenuPlugin(QObject *parent)
        : KAbstractFileItemActionPlugin(parent)
    {
    }

    QList<QAction *> actions(const KFileItemListProperties &properties, QWidget *parent) override
    {
        // The parent can be the main window, which outlives every context menu.
        if (m_menu) {
            m_menu->deleteLater();
        }
        m_menu = new ChoicesMenu(Selection(properties.items()), parent, [self = QPointer(this)](const QString &problem) {
            // Dolphin's message bar takes what looks like markup for markup, and a file can have any name.
            if (self && !problem.isEmpty()) {
                Q_EMIT self->error(Qt::mightBeRichText(problem) ? Qt::convertFromPlainText(problem, Qt::WhiteSpaceNormal) : problem);
            }
        });
        // Until the choices have been read, Scenery is taken to be on.
        const auto follow = [action = m_menu->menuAction()] {
            const Choices &choices = hostPictures().choices();
            action->setVisible(choices.revision == 0 || choices.settings.drawsAnything());
        };
        connect(&hostPictures(), &PictureCache::choicesChanged, m_menu, follow);
        follow();
        return {m_menu->menuAction()};
    }

private:
    QPointer<QMenu> m_menu;
};

}

using Scenery::MenuPlugin;
K_PLUGIN_CLASS_WITH_JSON(MenuPlugin, "scenerymenu.json")

#include "menuplugin.moc"
