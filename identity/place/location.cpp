// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/place/location.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QDir>
#include <QRegularExpression>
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

}

Location Location::fromUrl(const QUrl &url)
{
    const bool local = url.isLocalFile() && (url.host().isEmpty() || url.host() == "localhost"_L1);
    const QString path = fromBytes(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()));
    if (local) {
        return {{}, cleaned(path)};
    }
    const QString host = url.host(QUrl::FullyEncoded);
    return {url.scheme() + "://"_L1 + (host.contains(u':') ? QString(u'[' + host + u']') : host), cleaned(path)};
}

Location Location::fromText(const QString &text)
{
    static const QRegularExpression scheme(u"^[A-Za-z][A-Za-z0-9+.-]*:/"_s);
    if (text.isValidUtf16() && scheme.match(text).hasMatch()) {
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

Location Location::canonical() const
{
    if (!isLocal()) {
        return *this;
    }
    std::error_code error;
    const fs::path resolved = fs::weakly_canonical(toBytes(path).toStdString(), error);
    return error ? *this : Location{{}, cleaned(fromBytes(resolved.native()))};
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
