// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/classiclength.h"

#include <QIODevice>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace Scenery
{
namespace
{

/// Numbers are doubles, so that no product in a damaged header can overflow.
class ClassicHeader
{
public:
    ClassicHeader(QIODevice &file, int version)
        : m_file(file)
        , m_countBytes(version == 5 ? 8 : 4)
        , m_offsetBytes(version == 1 ? 4 : 8)
    {
    }

    double fileLength()
    {
        const double count = number(m_countBytes);
        // A file that is still being written does not say how many records it has.
        const double records = count == std::exp2(8 * m_countBytes) - 1 ? 0 : count;
        eachOf(listLength(), [&] {
            skipName();
            m_dimensions.push_back(number(m_countBytes));
        });
        skipAttributes();
        eachOf(listLength(), [&] { readVariable(); });
        const double recordBytes = m_recordVariables == 1 ? m_lastRecordBytes : m_recordBytes;
        return m_isSound ? std::max(m_end, records > 0 ? m_firstRecordEnd + (records - 1) * recordBytes : 0) : INFINITY;
    }

private:
    static double padded(double bytes)
    {
        return 4 * std::ceil(bytes / 4);
    }

    double number(int bytes)
    {
        const QByteArray digits = m_file.read(bytes);
        m_isSound &= digits.size() == bytes;
        double value = 0;
        for (const char digit : digits) {
            value = 256 * value + static_cast<unsigned char>(digit);
        }
        return value;
    }

    double remaining() const
    {
        return m_file.size() - m_file.pos();
    }

    template<typename Read>
    void eachOf(double count, Read read)
    {
        m_isSound &= count <= remaining();
        for (qint64 i = 0; m_isSound && i < count; ++i) {
            read();
        }
    }

    double listLength()
    {
        number(4);
        return number(m_countBytes);
    }

    void skip(double bytes)
    {
        m_isSound = m_isSound && padded(bytes) <= remaining() && m_file.seek(m_file.pos() + padded(bytes));
    }

    void skipName()
    {
        skip(number(m_countBytes));
    }

    double typeBytes()
    {
        constexpr std::array sizes{0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
        const double type = number(4);
        m_isSound &= type >= 1 && type < sizes.size();
        return m_isSound ? sizes.at(type) : 0;
    }

    void skipAttributes()
    {
        eachOf(listLength(), [&] {
            skipName();
            const double each = typeBytes();
            skip(each * number(m_countBytes));
        });
    }

    void readVariable()
    {
        skipName();
        double bytes = 1;
        bool hasRecords = false;
        eachOf(number(m_countBytes), [&] {
            const double index = number(m_countBytes);
            m_isSound &= index < m_dimensions.size();
            const double length = m_isSound ? m_dimensions.at(index) : 1;
            hasRecords |= length == 0;
            bytes *= std::max(length, 1.0);
        });
        skipAttributes();
        bytes *= typeBytes();
        number(m_countBytes);
        double &end = hasRecords ? m_firstRecordEnd : m_end;
        end = std::max(end, number(m_offsetBytes) + bytes);
        if (hasRecords) {
            ++m_recordVariables;
            m_recordBytes += padded(bytes);
            m_lastRecordBytes = bytes;
        }
    }

    QIODevice &m_file;
    int m_countBytes;
    int m_offsetBytes;
    bool m_isSound = true;
    std::vector<double> m_dimensions;
    double m_end = 0;
    double m_firstRecordEnd = 0;
    int m_recordVariables = 0;
    /// Of all variables, and of the last alone, which is not padded if it is the only one.
    double m_recordBytes = 0;
    double m_lastRecordBytes = 0;
};

}

double classicLength(QIODevice &file)
{
    const QByteArray magic = file.read(4);
    return magic.size() == 4 && magic.startsWith("CDF") ? ClassicHeader(file, magic.back()).fileLength() : 0;
}

}
