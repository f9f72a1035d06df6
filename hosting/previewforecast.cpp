// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/previewforecast.h"

#include "profile/activation/previewers.h"

#include <KConfigGroup>
#include <KCoreAddons>
#include <KFileItem>
#include <KIO/PreviewJob>
#include <KPluginMetaData>
#include <KSharedConfig>
#include <QMimeDatabase>

#include <sys/stat.h>
#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int forecastRefreshMs = 200;

KConfigGroup previewSettings()
{
    return KSharedConfig::openConfig()->group(u"PreviewSettings"_s);
}

/// By its mode alone. An access list or a group may say otherwise; in doubt it is readable, so that no item gets two identities.
bool isSurelyUnreadable(const KFileItem &item)
{
    const uid_t user = ::geteuid();
    const mode_t mine = static_cast<uid_t>(item.userId()) == user ? S_IRUSR : S_IRGRP | S_IROTH;
    return user != 0 && item.isLocalFile() && !(item.permissions() & mine);
}

/// KIO skips an item of size 0, which an empty folder has on btrfs. Newer KIO spares folders, and in doubt it is taken to.
bool isSkippedAsEmpty(const KFileItem &item)
{
    return item.size() == 0 && (!item.isDir() || KCoreAddons::version() < QT_VERSION_CHECK(6, 14, 0));
}

bool reachesPreviewer(const KFileItem &item, bool slow)
{
    if (!(item.isRegularFile() || item.isDir()) || isSkippedAsEmpty(item) || isSurelyUnreadable(item)) {
        return false;
    }
    if (!item.localPath().isEmpty() && !slow) {
        return true;
    }
    const KConfigGroup settings = previewSettings();
    return item.size() <= settings.readEntry<KIO::filesize_t>("MaximumRemoteSize", 0)
        && (!item.isDir() || settings.readEntry("EnableRemoteFolderThumbnail", false));
}

}

PreviewForecast::PreviewForecast(std::function<QStringList()> previewers)
    : m_readEnabled(std::move(previewers))
{
}

QStringList PreviewForecast::enabledPreviewers()
{
    static const QStringList defaults = KIO::PreviewJob::defaultPlugins();
    return previewSettings().readEntry("Plugins", defaults);
}

void PreviewForecast::refresh()
{
    if (!m_nextRefresh.hasExpired()) {
        return;
    }
    m_nextRefresh.setRemainingTime(forecastRefreshMs);
    m_mounts.reset();
    if (const QStringList enabled = m_readEnabled(); enabled != m_enabled) {
        m_enabled = enabled;
        m_claims.clear();
        m_previewers.clear();
        for (const KPluginMetaData &plugin : KIO::PreviewJob::availableThumbnailerPlugins()) {
            for (const QString &claim : enabled.contains(plugin.pluginId()) ? plugin.mimeTypes() : QStringList()) {
                m_claims.insert(claim, plugin.pluginId());
            }
        }
    }
}

HostPreview PreviewForecast::previewOfType(const QString &type)
{
    refresh();
    if (!m_previewers.contains(type)) {
        const QStringList claims = QStringList{type} << QMimeDatabase().mimeTypeForName(type).allAncestors()
                                                     << type.section(u'/', 0, 0) + "/*"_L1;
        const auto first = std::ranges::find_if(claims, [&](const QString &claim) { return m_claims.contains(claim); });
        m_previewers.insert(type, first == claims.end() ? QString() : m_claims.value(*first));
    }
    const QString previewer = m_previewers.value(type);
    return previewer.isEmpty() ? HostPreview::None : isSceneryPreviewer(previewer) ? HostPreview::Scenery : HostPreview::Content;
}

HostPreview PreviewForecast::previewOf(const KFileItem &item, const ItemFacts &facts)
{
    const HostPreview preview = previewOfType(facts.type);
    // KFileItem::isSlow() would be exact, but it can hang.
    const bool slow = (m_mounts ? *m_mounts : m_mounts.emplace()).canStall(item.localPath());
    // Scenery's previewers decline a downloaded copy.
    return !reachesPreviewer(item, slow) || (preview == HostPreview::Scenery && item.localPath().isEmpty()) ? HostPreview::None : preview;
}

}
