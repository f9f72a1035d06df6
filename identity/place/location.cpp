// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/place/location.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QHash>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QUrl>

#include <filesystem>

using namespace Qt::StringLiterals;
namespace fs = std::filesystem;

namespace Scenery
{
namespace
{

QString cleaned(const QString &path)
{
    QStringList names;
    for (const QString &name : path.split(u'/', Qt::SkipEmptyParts)) {
        if (name == ".."_L1) {
            names.resize(std::max<qsizetype>(names.size() - 1, 0));
        } else if (name != "."_L1) {
            names.append(name);
        }
    }
    return u'/' + names.join(u'/');
}

/// Of a scheme whose URLs name a host; 0 for any other.
int defaultPort(const QString &scheme)
{
    static const QHash<QString, int> ports = {
        {u"fish"_s, 22}, {u"ftp"_s, 21},  {u"ftps"_s, 990}, {u"http"_s, 80},  {u"https"_s, 443}, {u"nfs"_s, 2049},
        {u"sftp"_s, 22}, {u"smb"_s, 445}, {u"dav"_s, 80},   {u"davs"_s, 443}, {u"webdav"_s, 80}, {u"webdavs"_s, 443},
    };
    return ports.value(scheme);
}

QString originOf(const QUrl &url)
{
    const QString host = url.host(QUrl::FullyEncoded);
    const QString origin = url.scheme() + "://"_L1 + (host.contains(u':') ? QString(u'[' + host + u']') : host);
    return url.port() <= 0 || url.port() == defaultPort(url.scheme()) ? origin : QString(origin + u':' + QString::number(url.port()));
}

/// "name:/x" is a path if there is such a folder, or if the name is a single letter, as no scheme is. "name://x" never is.
bool isUrl(const QString &text)
{
    static const QRegularExpression start(u"^([A-Za-z][A-Za-z0-9+.-]*:)(//?)"_s);
    const QRegularExpressionMatch match = text.isValidUtf16() ? start.match(text) : QRegularExpressionMatch();
    std::error_code error;
    return match.hasMatch()
        && (match.capturedLength(2) == 2 || (match.capturedLength(1) > 2 && !fs::is_directory(match.captured(1).toStdString(), error)));
}

/// kio-fuse shows a URL as $XDG_RUNTIME_DIR/kio-fuse-XXXXXX/SCHEME/AUTHORITY/PATH, without the authority if there is none.
std::optional<Location> behindKioFuse(const QString &path)
{
    const QString mounts = cleaned(fromBytes(qgetenv("XDG_RUNTIME_DIR")) + "/kio-fuse-"_L1);
    QStringList names = path.startsWith(mounts) ? path.mid(mounts.size()).split(u'/').mid(1) : QStringList();
    const bool hasHost = defaultPort(names.value(0)) != 0;
    if (names.size() < (hasHost ? 2 : 1)) {
        return std::nullopt;
    }
    QUrl root;
    root.setScheme(names.takeFirst());
    if (hasHost) {
        root.setAuthority(names.takeFirst());
    }
    return Location{Location::fromUrl(root).origin, cleaned(names.join(u'/'))};
}

}

Location Location::fromUrl(const QUrl &url)
{
    const bool local = url.isLocalFile() && (url.host().isEmpty() || url.host() == "localhost"_L1);
    const QString path = fromBytes(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()));
    return {local ? QString() : originOf(url), cleaned(path)};
}

Location Location::fromText(const QString &text)
{
    if (isUrl(text)) {
        const QUrl url(text);
        if (!url.isValid()) {
            throw UsageError(i18n("“%1” is not a valid URL", printable(text.left(200))));
        }
        return fromUrl(url);
    }
    std::error_code error;
    return {{}, cleaned(text.startsWith(u'/') ? text : QString(fromBytes(fs::current_path(error).native()) + u'/' + text))};
}

bool Location::isLocal() const
{
    return origin.isEmpty();
}

QStringList Location::names() const
{
    return path.split(u'/', Qt::SkipEmptyParts);
}

Location Location::withoutAlias() const
{
    if (origin == "desktop://"_L1) {
        return {{}, cleaned(QStandardPaths::writableLocation(QStandardPaths::DesktopLocation) + path)};
    }
    return isAlias() ? Location{{}, path} : *this;
}

Location Location::canonical() const
{
    Location place = withoutAlias();
    if (!place.isLocal()) {
        return place;
    }
    // Asking kio-fuse about links would go to the network.
    if (const std::optional<Location> remote = behindKioFuse(place.path)) {
        return *remote;
    }
    std::error_code error;
    const fs::path resolved = fs::weakly_canonical(toBytes(place.path).toStdString(), error);
    if (!error) {
        place.path = cleaned(fromBytes(resolved.native()));
    }
    return behindKioFuse(place.path).value_or(place);
}

bool Location::isAlias() const
{
    return origin == "desktop://"_L1 || origin == "admin://"_L1;
}

Location Location::withoutPort() const
{
    return isLocal() ? *this : Location{originOf(QUrl(origin).adjusted(QUrl::RemovePort)), path};
}

QString Location::toText() const
{
    return isLocal() ? path : toUrl();
}

QString Location::toUrl() const
{
    return (isLocal() ? u"file://"_s : origin) + QString::fromLatin1(toBytes(path).toPercentEncoding("/"));
}

QString homeFolder()
{
    return Location{{}, cleaned(fromBytes(qgetenv("HOME")))}.canonical().path;
}

Seed homeSeed()
{
    return hash("~");
}

Seed rootSeed(const QString &origin)
{
    return hash(toBytes(origin).append('/').toStdString());
}

Seed childSeed(Seed parent, const QString &name)
{
    return hash(toBytes(name.normalized(QString::NormalizationForm_C)).toStdString(), parent);
}

}
