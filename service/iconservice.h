// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/desk/frontdesk.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDBusAbstractAdaptor>
#include <QDBusUnixFileDescriptor>
#include <QVariantMap>

namespace Scenery
{

/// Icons and colors for any program. Their lane gives way to the backdrops. The replies come from there, not from the slots.
class IconService : public QDBusAbstractAdaptor
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.kde.scenery.Icons1")

public:
    explicit IconService(FrontDesk *desk);

public Q_SLOTS:
    QByteArray FileIcon(const QString &url, const QVariantMap &options);
    QByteArray FolderIcon(const QString &url, const QVariantMap &options);
    QString Color(const QString &url, const QVariantMap &options, QString &tint);

    QDBusUnixFileDescriptor FileIcons(const QStringList &urls, const QVariantMap &options, QList<bool> &shown);
    QDBusUnixFileDescriptor FolderIcons(const QStringList &urls, const QVariantMap &options, QList<bool> &shown);
    QStringList Colors(const QStringList &urls, const QVariantMap &options, QStringList &tints);

Q_SIGNALS:
    void Changed();

private:
    void take(const std::function<FrontDesk::Answer()> &check);
    void takeIcon(ItemKind kind, const QString &url, const QVariantMap &options);
    void takeIcons(ItemKind kind, const QStringList &urls, const QVariantMap &options);
    bool hasListeners();

    FrontDesk &m_desk;
    Lane m_lane{2, 5};
    /// They may be waiting for Changed(). The latest comes last.
    QStringList m_callers;
};

}
