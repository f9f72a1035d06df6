// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/folderidentity.h"

#include "profile/folders/folderresolver.h"
#include "profile/folders/givenicon.h"
#include "support/files.h"

using namespace Qt::StringLiterals;

namespace Scenery
{

FolderIdentity identifyFolder(const Location &location, const Transaction &read)
{
    Survey survey;
    survey.lookAt(location);
    FolderIdentity folder;
    survey.run(read, [&](const Database &store) { folder = FolderResolver(survey, store).identify(location); });
    if (folder.location.isLocal()) {
        folder.givenColor = colorOfFolderIcon(iconGivenTo(folder.location.path));
    }
    return folder;
}

bool isExcluded(const Location &opened, const Location &canonical, const Settings &settings)
{
    return (opened.isLocal() && settings.excludes(opened.path)) || (canonical.isLocal() && settings.excludes(canonical.path));
}

QString portableText(const Location &location, const QString &home)
{
    const bool atHome = location.isLocal() && isWithin(location.path, home);
    return atHome && home != u'/' ? QString(u'~' + location.path.mid(home.size())) : location.toText();
}

Location fromPortableText(const QString &text, const QString &home)
{
    return Location::fromText(text == u'~' || text.startsWith("~/"_L1) ? QString(home + text.mid(1)) : text);
}

}
