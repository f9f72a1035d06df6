// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/desk/frontdesk.h"

#include <QDBusAbstractAdaptor>
#include <QVariantMap>

namespace Scenery
{

struct FolderIdentity;
class TileMaker;

/// Folders' seeds and backdrops. Their lane is their own, and runs at full priority, because Dolphin is waiting.
class BackdropService : public QDBusAbstractAdaptor
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.kde.scenery.Backdrops1")

public:
    BackdropService(FrontDesk *desk, TileMaker &maker);

public Q_SLOTS:
    qulonglong Open(const QString &url);
    QVariantMap Tile(const QString &url, const QVariantMap &options);
    QVariantMap Status();

Q_SIGNALS:
    void Changed();

private:
    void remember(const FolderIdentity &folder);

    FrontDesk &m_desk;
    TileMaker &m_maker;
    Lane m_lane{4, 0};
    std::mutex m_mutex;
    QString m_writeProblem;
};

}
