// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/calls/dispatcher.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDBusUnixFileDescriptor>
#include <QVariantMap>

namespace Scenery
{

/// Icons and colors for any program. Their queue gives way to the backdrops. The replies come from there, not from these methods.
class IconService
{
public:
    explicit IconService(Dispatcher *dispatcher);

    QByteArray FileIcon(const QString &url, const QVariantMap &options);
    QByteArray FolderIcon(const QString &url, const QVariantMap &options);
    QString Color(const QString &url, const QVariantMap &options, QString &tint);

    QDBusUnixFileDescriptor FileIcons(const QStringList &urls, const QVariantMap &options, QList<bool> &shown);
    QDBusUnixFileDescriptor FolderIcons(const QStringList &urls, const QVariantMap &options, QList<bool> &shown);
    QStringList Colors(const QStringList &urls, const QVariantMap &options, QStringList &tints);

private:
    void take(const std::function<Dispatcher::Answer()> &check);
    void takeIcon(ItemKind kind, const QString &url, const QVariantMap &options);
    void takeIcons(ItemKind kind, const QStringList &urls, const QVariantMap &options);
    bool hasListeners();

    Dispatcher &m_dispatcher;
    RequestQueue m_queue{2, 5};
    /// They may be waiting for Changed(). The latest comes last.
    QStringList m_callers;
};

}
