// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/decision.h"

#include "thumbnailer/icons/coverage.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/pages/page.h"

#include <KFileItem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int largestEmptyPreview = 32; // Up to this size a page is a white speck, and a folder's contents are dots.

Decision decideOnContent(const ItemFacts &item, const ViewFacts &view, const Settings &settings, const std::optional<IconChoice> &chosen)
{
    using enum Decision::Shows;
    const bool page = view.canReplacePreview && !item.isFolder && isPageLike(item.type);
    const bool tooSmall = view.canReplacePreview && settings.fullIcons && view.size <= largestEmptyPreview && (page || item.isFolder);
    const bool isReplaced = view.canReplacePreview && chosen && !chosen->pin.isGrown();
    if (tooSmall || (isReplaced && !(item.isFolder && settings.fullIcons)) || (page && settings.pages == Settings::Pages::Icon)) {
        return {Icon};
    }
    if (item.isFolder && view.canReplacePreview && settings.fullIcons) {
        return {Album};
    }
    // A photo is its own identity, whereas the first pages of documents all look alike.
    const bool photo = isPhotoLike(item.type);
    return {page && settings.pages == Settings::Pages::Paper ? PageOnPaper : Preview,
            settings.badges == Settings::Badges::All || (settings.badges == Settings::Badges::Auto && (!photo || chosen))};
}

}

bool Decision::replacesPicture() const
{
    return shows != Shows::HostsIcon && shows != Shows::Preview;
}

ItemFacts ItemFacts::of(const KFileItem &item)
{
    ItemFacts facts{.place = item.url(), .name = item.text(), .isFolder = item.isDir()};
    if (!item.isLocalFile()) {
        facts.place = item.localPath().isEmpty() ? item.targetUrl() : QUrl::fromLocalFile(item.localPath());
    }
    facts.type = (item.isMimeTypeKnown() || facts.isFolder ? item.currentMimeType() : typeOfName(item.name())).name();
    const QString given = item.entry().stringValue(KIO::UDSEntry::UDS_ICON_NAME);
    facts.hasMeaningfulIcon = (!given.isEmpty() && given != "folder"_L1) || (!facts.isFolder && keepsOwnIcon(facts.type));
    return facts;
}

Decision decide(const ItemFacts &item, const ViewFacts &view, const Settings &settings, const IconPins &pins)
{
    using enum Decision::Shows;
    const bool excluded = !settings.excluded.isEmpty() && item.place.isLocalFile() && settings.excludes(item.place.path());
    if (!settings.icons || item.hasMeaningfulIcon || excluded) {
        return {view.preview == HostPreview::None ? HostsIcon : Preview};
    }
    switch (view.preview) {
    case HostPreview::None:
        return settings.fullIcons && view.canReplaceIcon ? Decision{Icon} : Decision{HostsIcon, settings.badges != Settings::Badges::Off};
    case HostPreview::Scenery:
        return {settings.fullIcons && view.canReplacePreview ? Icon : Preview};
    case HostPreview::Content:
        break;
    }
    return decideOnContent(item, view, settings, pins.choiceFor(item.name));
}

}
