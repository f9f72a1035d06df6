// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/namelist.h"
#include "commandline/output.h"
#include "commandline/png.h"
#include "identity/place/location.h"
#include "support/error.h"
#include "support/files.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The sandboxes of GNOME and Cinnamon show every file to a thumbnailer under one name, with the real extension.
constexpr std::array placeholderNames = {"gnome-desktop-file-to-thumbnail"_L1, "cinnamon-desktop-file-to-thumbnail"_L1};

void runThumbnail(const Arguments &arguments)
{
    const QString path = arguments.positional(1, 1).first();
    checkName(path, 1);
    const int size = arguments.integer("size", leastIconSize, mostIconSize, 128);
    if (std::ranges::any_of(placeholderNames, [&](QLatin1StringView name) { return lastName(path).startsWith(name); })) {
        throw Error(i18n("the file manager hides the file's name, and an icon is made from the name"));
    }
    const QImage icon = thumbnailOf({Location::fromText(path), ItemKind::File}, size, currentChoices(false));
    if (icon.isNull()) {
        throw Error(i18n("the settings turn icons off for this file"));
    }
    // Thunar's service makes the file itself, and reads the picture through the descriptor that it still holds.
    overwriteFile(arguments.text("output"), encodePng(icon));
}

}

Command thumbnailCommand()
{
    return {i18n("Draw a file's icon as PNG for another file manager, such as Thunar."),
            u"PATH -o OUT [--size N]"_s,
            {outputOption(), {u"size"_s, i18n("The icon's side in pixels."), u"N"_s}},
            Command::Needs::Painting,
            runThumbnail};
}

}
