// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"
#include "plugin/views/dialogview.h"
#include "plugin/views/folderview.h"
#include "profile/activation/newcomer.h"
#include "profile/activation/switchrecord.h"
#include "support/guard.h"

#include <KDirOperator>
#include <KFileWidget>
#include <QAbstractItemView>

using namespace Qt::StringLiterals;

namespace Scenery
{

/// What plugin/loader/ loads once a program shows a file dialog or a Folder View. It calls these slots by their names.
class ViewsPlugin : public QObject
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.kde.scenery.views")

public Q_SLOTS:
    /// A KFileWidget, or the tree of the folder picker.
    void addToDialog(QObject *widget)
    {
        logFailure([&] {
            if (auto *files = qobject_cast<KFileWidget *>(widget)) {
                connect(files->dirOperator(), &KDirOperator::viewChanged, this, &ViewsPlugin::addToNewView, Qt::UniqueConnection);
                DialogView::addTo(files->dirOperator()->view(), files->dirOperator());
            } else {
                DialogView::addTo(qobject_cast<QAbstractItemView *>(widget), nullptr);
            }
        });
    }

    void addToFolderView(QObject *model)
    {
        logFailure([&] { FolderView::addTo(model); });
        if (!std::exchange(m_hasSettled, true)) {
            hostExecutor().start({u"/"_s, [] {
                                      meetProfile();
                                      settlePrograms();
                                  }});
        }
    }

private:
    void addToNewView(QAbstractItemView *view)
    {
        logFailure([&] { DialogView::addTo(view, qobject_cast<KDirOperator *>(sender())); });
    }

    bool m_hasSettled = false;
};

}

#include "viewsplugin.moc"
